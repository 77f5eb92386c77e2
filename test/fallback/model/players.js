import { fork } from 'node:child_process';
import { once } from 'node:events';

/** Starts a player on that backend. It ends with `stop`, with this process, or after `timeout`. */
export async function startPlayer(backend, timeout) {
  // Sequences ask EFL for things that it refuses with a logged error, such as stacking across layers.
  const env = {
    ...process.env,
    NODE_EFL_BACKEND: backend,
    NODE_EFL_TEST_DISPLAY: 'buffer',
    EINA_LOG_LEVEL: '-1',
  };
  const child = fork(new URL('player.js', import.meta.url), { env, execArgv: [], silent: true, timeout });
  let errors = '';
  child.stdout.resume();
  child.stderr.on('data', (text) => (errors = (errors + text).slice(-4000)));
  let fail;
  child.on('close', (code, signal) =>
    fail(new Error(`The ${backend} player ended with ${signal ?? code}\n${errors}`)),
  );
  const answer = () =>
    new Promise((resolve, reject) => {
      fail = reject;
      child.once('message', resolve);
    });
  await answer();
  return {
    play(sequence) {
      if (!child.connected) throw new Error(`The ${backend} player has ended`);
      child.send(sequence);
      return answer();
    },
    async stop() {
      if (child.kill()) await once(child, 'close');
    },
  };
}
