import { fileURLToPath } from 'node:url';
import { startNode, UNFORGIVING } from '../../support/program.js';

const PLAYER = fileURLToPath(new URL('player.js', import.meta.url));
// It overflows after some tens of nested callbacks, not hundreds.
const SMALL_STACK = '--stack-size=120';
const SILENCE_LIMIT = 25_000;

export const OFF_SCREEN = { ...UNFORGIVING, ELM_ENGINE: 'buffer' };

async function runPlayer(request) {
  const player = startNode([SMALL_STACK, PLAYER, JSON.stringify(request)], { env: OFF_SCREEN, timeout: 0 });
  const watchdog = setTimeout(() => player.child.kill('SIGKILL'), SILENCE_LIMIT);
  player.child.stdout.on('data', () => watchdog.refresh());
  const ended = await player.ended;
  clearTimeout(watchdog);
  const lines = ended.stdout.split('\n').filter((line) => line.startsWith('{"'));
  return { ...ended, journal: lines.map((line) => JSON.parse(line)) };
}

/**
 * Plays `share` of the scenes' cases, or those whose names match `only`. After a case that ends the
 * process, another process goes on from the next.
 */
export async function playScenes(scenes, { share, only }) {
  const result = { problems: [], reached: [], points: {} };
  for (let after, rehearsed; scenes.length > 0;) {
    const { journal, code, signal, stderr } = await runPlayer({ scenes, after, rehearsed, share, only });
    let current;
    for (const entry of journal) {
      if (entry.started) current = entry;
      if (entry.rehearsed) result.points[current.scene] = (rehearsed = entry.rehearsed).points;
      if (entry.reached) result.reached.push(current.started);
      if (entry.problem) result.problems.push(`${current.started}: ${entry.problem}`);
    }
    if (!current) throw new Error(`the player did not start: ${stderr}`);
    if (journal.at(-1).finished && code === 0) break;
    const end = signal === 'SIGKILL' ? 'hung' : `ended with ${signal ?? code}`;
    if (current.exits && code === 0) result.reached.push(current.started);
    else result.problems.push(`${current.started}: ${end}`);
    const isOver = current.started.endsWith(': rehearsal') || journal.at(-1).finished;
    scenes = scenes.slice(scenes.indexOf(current.scene) + (isOver ? 1 : 0));
    after = current.started;
  }
  return result;
}
