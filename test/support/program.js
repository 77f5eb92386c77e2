import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

// EFL prints these when a busy machine wakes its animator late, or draws a frame slowly.
const SIGNS_OF_LOAD = /^(ERROR: ecore_animator thread|.*timeout waiting for async rendering).*\n/gm;

/** A Node process of its own, with a time limit. `env` adds variables; `undefined` removes one. */
export function startNode(args, { env = {}, timeout = 25_000, cwd = ROOT } = {}) {
  const child = spawn(process.execPath, args, {
    cwd,
    timeout,
    killSignal: 'SIGKILL',
    env: { ...process.env, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([code, signal]) => ({
    code,
    signal,
    stdout: output.stdout,
    stderr: output.stderr.replace(SIGNS_OF_LOAD, ''),
  }));
  return {
    child,
    output,
    /** Resolves with `{ code, signal, stdout, stderr }`. */
    ended,
    /** Waits until stdout holds `text`. */
    async printed(text) {
      while (!output.stdout.includes(text)) {
        const end = await Promise.race([once(child.stdout, 'data').then(() => null), ended]);
        if (end && !output.stdout.includes(text))
          throw new Error(`ended before "${text}": ${JSON.stringify(end)}`);
      }
    },
  };
}

/** Starts `source` as an ES module, or as CommonJS with `type: 'commonjs'`. It can import node-efl. */
export const startProgram = (source, { type = 'module', flags = [], ...options } = {}) =>
  startNode([...flags, `--input-type=${type}`, '--eval', source], options);

export const runProgram = (source, options) => startProgram(source, options).ended;

/** With these variables, freed memory is overwritten at once, so that a use of it crashes and is not lucky. */
export const UNFORGIVING = {
  EINA_FREEQ_BYPASS: '1',
  EINA_MEMPOOL_PASS: '1',
  GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0',
  MALLOC_PERTURB_: '165',
};
