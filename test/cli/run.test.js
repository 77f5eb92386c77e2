import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { PNG } from 'pngjs';
import { cli, scratchProject } from './support.js';

const RED_APP = `
import { Rectangle, rotary, Window } from 'node-efl';
const win: Window = new Window({ size: [200, 100] });
const page = new Rectangle(win, { color: [255, 0, 0, 255] });
win.content = page;
page.on('back', () => console.log('back')).on('more', () => console.log('more'));
rotary.on('rotate', ({ direction }) => console.log(direction));
win.once('focused', () => console.log('ready')).show();`;

async function photograph(...options) {
  const cwd = scratchProject({ 'app.ts': RED_APP });
  const result = await cli(['run', 'app.ts', '--screenshot', 'out/a.png', ...options], {
    cwd,
    env: { DISPLAY: undefined },
  }).ended;
  expect(result).to.include({ code: 0, stderr: '' });
  const { width, height, data } = PNG.sync.read(readFileSync(join(cwd, 'out/a.png')));
  const pixel = (x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
  return { size: [width, height], corner: pixel(2, 2), middle: pixel(width / 2, height / 2) };
}

describe('node-efl run', () => {
  const [RED, BLACK] = [
    [255, 0, 0],
    [0, 0, 0],
  ];

  it('passes on arguments and the exit code', async () => {
    const cwd = scratchProject({
      'app.ts': 'console.log(process.argv.slice(2).join("|")); process.exit(3 as number);',
    });
    const result = await cli(['run', 'app.ts', '--', '--help', '$(a) b'], { cwd }).ended;
    expect(result).to.include({ code: 3, stdout: '--help|$(a) b\n' });
  });

  it('takes a screenshot with no display', async () => {
    expect(await photograph()).to.deep.equal({ size: [200, 100], corner: RED, middle: RED });
  });

  it('previews a mobile at its size, and a watch in its shape', async () => {
    expect(await photograph('--device', 'mobile')).to.deep.equal({
      size: [360, 640],
      corner: RED,
      middle: RED,
    });
    expect(await photograph('--device', 'watch')).to.deep.equal({
      size: [360, 360],
      corner: BLACK,
      middle: RED,
    });
  });

  it('fails when there is no window to photograph', async () => {
    const cwd = scratchProject({ 'app.ts': '' });
    const result = await cli(['run', 'app.ts', '--screenshot', 'a.png'], { cwd }).ended;
    expect(result).to.include({
      code: 1,
      stderr: 'node-efl: no screenshot: the app ended without showing a window\n',
    });
  });

  it("maps F1, the right button and the wheel to a device's controls", async () => {
    const app = cli(['run', 'app.ts', '--device', 'watch'], { cwd: scratchProject({ 'app.ts': RED_APP }) });
    try {
      await app.printed('ready');
      for (const [input, printed] of [
        ['key F1', 'more'],
        ['click 3', 'back'],
        ['click 5', 'clockwise'],
      ]) {
        execFileSync('xdotool', `mousemove 180 180 ${input}`.split(' '));
        await app.printed(printed);
      }
    } finally {
      app.child.kill();
    }
    expect(await app.ended).to.include({ code: 143, stdout: 'ready\nmore\nback\nclockwise\n' });
  });

  it('restarts with --watch when an imported file is saved', async () => {
    const cwd = scratchProject({
      'app.ts':
        "import { Window } from 'node-efl'; import { title } from './title'; console.log(new Window({ title }).title);",
      'title.ts': "export const title = 'first';",
    });
    const app = cli(['run', 'app.ts', '--watch'], { cwd });
    await app.printed('first');
    // Nothing says when the watcher has taken the file on, so it is saved until that shows.
    const saving = setInterval(
      () => writeFileSync(join(cwd, 'title.ts'), "export const title = 'second';"),
      3000,
    );
    await app.printed('second').finally(() => {
      clearInterval(saving);
      app.child.kill();
    });
    expect((await app.ended).stdout).to.match(/^first$.*^second$/ms);
  });
});
