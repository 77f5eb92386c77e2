// Shapes that Evas's rasteriser would crash or hang on. Each runs by itself, with freed memory overwritten.
import { expect } from 'chai';
import { runProgram, UNFORGIVING } from '../support/program.js';

/** Runs `body` beside a blue square, and gives whether red and that blue were drawn, and what EFL said. */
async function draw(body) {
  const source = `
    import { Vg, VgContainer, VgLinearGradient, VgShape } from 'node-efl';
    import { screenshot } from 'node-efl/testing';
    import { blackWindow, BLUE, RED } from './test/evas/scene.js';
    const win = await blackWindow();
    const vg = new Vg(win, { geometry: [0, 0, 200, 200] });
    const group = new VgContainer(vg.root);
    const pen = new VgShape(group, { strokeWidth: 4, strokeColor: RED });
    new VgShape(vg.root, { color: BLUE }).rect(0, 0, 9, 9, 0, 0);
    ${body}
    const words = (bytes) => new Uint32Array(Uint8Array.from(bytes).buffer);
    const pixels = words((await screenshot(win)).data);
    console.log(JSON.stringify([RED, BLUE].map((color) => pixels.includes(words(color)[0]))));
    win.delete();`;
  const { code, stdout, stderr } = await runProgram(source, { env: UNFORGIVING });
  expect(code, stderr).to.equal(0);
  const [red, blue] = JSON.parse(stdout);
  return { red, blue, complaint: /not drawn: (.*)\./.exec(stderr)?.[1] };
}

const ZIGZAG = (points) =>
  `pen.moveTo(20, 20); for (let at = 0; at < ${points}; at++) pen.lineTo(20 + (at % 100), 20 + (at % 7));`;

describe('vector shapes at the limits', () => {
  const drawn = { red: true, blue: true, complaint: undefined };

  it('dashes a curve', async () => {
    const body = 'pen.strokeDash = [{ length: 6.6, gap: 3 }]; pen.circle(100, 100, 50);';
    expect(await draw(body)).to.deep.equal(drawn);
  });

  it('draws a chart of 5,000 points', async () => {
    expect(await draw(ZIGZAG(5000))).to.deep.equal(drawn);
  });

  it('leaves out a shape with too many points, and says so', async () => {
    for (const body of [
      ZIGZAG(20_000),
      'pen.strokeDash = [{ length: 0.1, gap: 0.1 }]; pen.lineTo(4000, 9);',
    ]) {
      const { complaint, ...seen } = await draw(`pen.moveTo(0, 0); ${body}`);
      expect(seen).to.deep.equal({ red: false, blue: true });
      expect(complaint).to.include('over 32,000 points');
    }
  });

  it('leaves out a shape that its matrices together throw too far', async () => {
    const body = `pen.circle(50, 50, 40);
      for (const node of [group, pen]) node.transformation = { xx: 64, xy: 0, xz: 0, yx: 0, yy: 64, yz: 0, zx: 0, zy: 0, zz: 1 };`;
    expect(await draw(body)).to.deep.equal({
      red: false,
      blue: true,
      complaint: 'it reaches beyond 32,000 pixels',
    });
  });

  it('leaves out an arc whose radii had to grow too far', async () => {
    const body = 'pen.moveTo(0, 0); pen.arcTo(40, 2, 1, 4096, 2, true, false);';
    expect(await draw(body)).to.deep.equal({
      red: false,
      blue: true,
      complaint: 'it reaches beyond 32,000 pixels',
    });
  });

  it('shows a shape that changed while its container was hidden', async () => {
    const body = `group.visible = false; pen.moveTo(20, 20); await screenshot(win);
      for (let at = 0; at < 99; at++) pen.lineTo(at, 90);
      await screenshot(win); group.visible = true;`;
    expect(await draw(body)).to.deep.equal(drawn);
  });

  it('outlives gradients that were never used to fill', async () => {
    const body = `for (let count = 0; count < 9; count++) {
        const other = new VgContainer(vg.root);
        new VgShape(other, { fill: new VgLinearGradient(other) });
        await screenshot(win); other.delete();
      }
      pen.circle(100, 100, 50);`;
    expect(await draw(body)).to.deep.equal(drawn);
  });
});
