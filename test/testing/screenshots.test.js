import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { Rectangle, Window } from 'node-efl';
import { matchScreenshot, screenshot } from 'node-efl/testing';
import { PNG } from 'pngjs';
import { failureOf, openScene } from './scene.js';

const RED = [255, 0, 0, 255];
const VARIABLES = ['CI', 'NODE_EFL_UPDATE_SCREENSHOTS'];

describe('screenshots', () => {
  let folder, win, mark, baseline, saved;

  beforeEach(() => {
    saved = VARIABLES.map((name) => [name, process.env[name]]);
    for (const name of VARIABLES) delete process.env[name];
    folder = mkdtempSync(join(tmpdir(), 'node-efl-shots-'));
    baseline = join(folder, 'home.png');
    ({ win } = openScene([120, 80]));
    mark = new Rectangle(win, { geometry: [10, 20, 4, 5], color: RED });
  });

  afterEach(() => {
    for (const [name, value] of saved) {
      if (value === undefined) delete process.env[name];
      else process.env[name] = value;
    }
    rmSync(folder, { recursive: true });
  });

  it('give pixels, and save them in a new folder', async () => {
    const path = join(folder, 'new é', 'shot.png');
    const shot = await screenshot(win, pathToFileURL(path));
    expect(shot).to.include({ width: 120, height: 80 });
    expect([shot.pixel(10, 20), shot.pixel(13, 24)]).to.deep.equal([RED, RED]);
    expect(shot.pixel(14, 24)).to.not.deep.equal(RED);
    expect(() => shot.pixel(120, 0)).to.throw(RangeError);
    expect(PNG.sync.read(readFileSync(path)).data.equals(shot.data)).to.equal(true);
  });

  it('follow changes and resizes, under another window too', async () => {
    await screenshot(win);
    openScene();
    win.size = [150, 90];
    mark.position = [140, 80];
    const shot = await screenshot(win);
    expect([shot.width, shot.pixel(140, 80)]).to.deep.equal([150, RED]);
  });

  it('show one object', async () => {
    const shot = await screenshot(mark);
    expect(shot.width).to.equal(4);
    expect([...shot.data]).to.deep.equal(Array(20).fill(RED).flat());
  });

  it('refuse a window that is not shown', async () => {
    expect(await failureOf(screenshot(new Window()))).to.have.property('code', 'ERR_EFL_INVALID_STATE');
  });

  it('write a missing baseline with a warning, and then match it', async () => {
    const listeners = process.listeners('warning');
    process.removeAllListeners('warning');
    const warnings = [];
    process.once('warning', ({ message }) => warnings.push(message));
    await matchScreenshot(win, baseline).finally(() =>
      listeners.forEach((each) => process.on('warning', each)),
    );
    expect(warnings[0]).to.include(baseline);
    await matchScreenshot(win, baseline);
    expect(readdirSync(folder)).to.deep.equal(['home.png']);
  });

  it('fail on a missing baseline in CI', async () => {
    process.env.CI = 'true';
    expect((await failureOf(matchScreenshot(win, baseline))).message).to.include('is missing, and CI is set');
    expect(readdirSync(folder)).to.deep.equal(['home.actual.png']);
  });

  it('write a diff on a mismatch, and clear it away once the baseline is updated', async () => {
    await screenshot(win, baseline);
    mark.size = [5, 5];
    expect((await failureOf(matchScreenshot(win, baseline))).message).to.include('5 pixels differ');
    const { data } = PNG.sync.read(readFileSync(join(folder, 'home.diff.png')));
    expect([...data.subarray(4 * (20 * 120 + 14)).subarray(0, 4)]).to.deep.equal(RED);
    expect(existsSync(join(folder, 'home.actual.png'))).to.equal(true);
    await matchScreenshot(win, baseline, { maxDiffPixels: 5 });
    process.env.NODE_EFL_UPDATE_SCREENSHOTS = '1';
    await matchScreenshot(win, baseline);
    delete process.env.NODE_EFL_UPDATE_SCREENSHOTS;
    await matchScreenshot(win, baseline);
    expect(readdirSync(folder)).to.deep.equal(['home.png']);
  });

  it('ignore what is masked', async () => {
    process.env.NODE_EFL_UPDATE_SCREENSHOTS = '1';
    await matchScreenshot(win, baseline, { mask: [mark] });
    delete process.env.NODE_EFL_UPDATE_SCREENSHOTS;
    mark.color = [0, 255, 0, 255];
    await matchScreenshot(win, baseline, { mask: [mark] });
    expect((await failureOf(matchScreenshot(win, baseline))).message).to.include('20 pixels differ');
  });

  it('name a baseline of another size, or one that is no PNG, and leave it alone', async () => {
    await screenshot(mark, baseline);
    expect((await failureOf(matchScreenshot(win, baseline))).message).to.match(/120×80, but .* is 4×5/);
    writeFileSync(baseline, 'version https://git-lfs');
    const error = await failureOf(matchScreenshot(win, baseline));
    expect(error).to.have.property('code', 'ERR_EFL_LOAD');
    expect(readFileSync(baseline, 'utf8')).to.equal('version https://git-lfs');
  });
});
