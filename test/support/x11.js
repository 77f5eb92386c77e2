// Real input for, and real pixels from, the X server of `DISPLAY`: for apps in a process of their own.
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { compileC } from './compile.js';

const TIME_LIMIT = 20_000;

async function run(command, args) {
  const options = { timeout: TIME_LIMIT, encoding: 'buffer', maxBuffer: 2 ** 26 };
  return (await promisify(execFile)(command, args.map(String), options)).stdout;
}

export const xdotool = async (...args) => String(await run('xdotool', args)).trim();

/** Asks again until `probe` gives a truthy value, and gives that. Another process sends us no events. */
export async function eventually(probe, what = String(probe)) {
  for (const start = Date.now(); Date.now() - start < TIME_LIMIT; await sleep(40)) {
    const found = await probe();
    if (found) return found;
  }
  throw new Error(`It never happened: ${what}`);
}

let grabber;

/** Gives `{ width, height, data, pixel(x, y): [r, g, b] }`. */
async function grab(id) {
  grabber ??= compileC(new URL('grab-window.c', import.meta.url), 'grab-window', { packages: ['x11'] });
  const output = await run(grabber, [id]);
  const start = output.indexOf('\n') + 1;
  const [width, height] = String(output.subarray(0, start)).split(' ').map(Number);
  const data = output.subarray(start);
  const pixel = (x, y) =>
    [0, 1, 2].map((channel) => data[3 * (Math.round(y) * width + Math.round(x)) + channel]);
  return { width, height, data, pixel };
}

/** Waits for a visible window whose title matches, and for it to have the keyboard. Positions are within it. */
export async function findWindow(title) {
  const search = () => xdotool('search', '--onlyvisible', '--name', title).catch(() => '');
  const [id] = (await eventually(search, `a window titled ${title}`)).split('\n');
  await eventually(async () => (await xdotool('getwindowfocus', '-f')) === id, 'the window has the focus');
  const at = (x, y) => ['mousemove', '--window', id, Math.round(x), Math.round(y)];
  const capture = () => grab(id);
  return {
    id,
    capture,
    key: (...names) => xdotool('key', ...names),
    type: (text) => xdotool('type', '--', text),
    click: (x, y, button = 1) => xdotool(...at(x, y), 'click', button),
    /** Positive steps are down. */
    wheel: (x, y, steps) =>
      xdotool(...at(x, y), 'click', '--repeat', Math.abs(steps), '--delay', 10, steps > 0 ? 5 : 4),
    /** Waits until `matches` accepts a capture, and gives that. */
    shows: (matches, what = String(matches)) =>
      eventually(async () => {
        const picture = await capture();
        return matches(picture) && picture;
      }, what),
  };
}
