import { expect } from 'chai';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Vg, VgContainer, VgLinearGradient, VgRadialGradient, VgShape } from 'node-efl';
import * as c from 'node-efl/c';
import { expectEflError } from '../support/errors.js';
import { runProgram } from '../support/program.js';
import { BLACK, blackWindow, BLUE, colorsAt, inkIn, RED } from './scene.js';

const RED_TO_BLUE = [
  { offset: 0, r: 255, g: 0, b: 0, a: 255 },
  { offset: 1, r: 0, g: 0, b: 255, a: 255 },
];

describe('vector shapes', () => {
  let win, vg;
  beforeEach(async () => {
    win = await blackWindow();
    vg = new Vg(win, { geometry: [0, 0, 200, 200] });
  });

  it('draws a smooth arc, and draws it again when it changes', async () => {
    const ring = new VgShape(vg.root, { strokeWidth: 10, strokeColor: RED });
    const [right, left] = [
      [157, 43],
      [43, 43],
    ];
    ring.arc(20, 20, 160, 160, 90, -90);
    expect(await colorsAt(win, right, left)).to.deep.equal([RED, BLACK]);
    const edge = await colorsAt(win, ...Array.from({ length: 20 }, (_, step) => [150 + step, 43]));
    expect(edge.some(([red]) => red > 0 && red < 255)).to.equal(true);
    ring.clear();
    ring.arc(20, 20, 160, 160, 90, 90);
    expect(await colorsAt(win, right, left)).to.deep.equal([BLACK, RED]);
  });

  it('stacks, hides and deletes nodes', async () => {
    const group = new VgContainer(vg.root);
    const [red, blue] = [RED, BLUE].map((color) => new VgShape(group, { color }));
    for (const shape of [red, blue]) shape.rect(0, 0, 50, 50, 0, 0);
    const shown = async () => (await colorsAt(win, [25, 25]))[0];
    expect(await shown()).to.deep.equal(BLUE);
    red.stackAbove(blue);
    expect([group.children, await shown()]).to.deep.equal([[blue, red], RED]);
    red.delete();
    expect(await shown()).to.deep.equal(BLUE);
    blue.visible = false;
    expect(await shown()).to.deep.equal(BLACK);
    blue.visible = true;
    expect(await shown()).to.deep.equal(BLUE);
    vg.root.delete();
    expect([blue.deleted, await shown()]).to.deep.equal([true, BLACK]);
    const last = new VgShape(vg.root);
    vg.delete();
    expect(last.deleted).to.equal(true);
  });

  it('fills with gradients, and outlives them', async () => {
    const shape = new VgShape(vg.root, { color: [255, 255, 255, 255] });
    shape.rect(0, 0, 200, 200, 0, 0);
    shape.fill = new VgRadialGradient(vg.root, { focal: [0, 2] });
    expect(await colorsAt(win, [10, 100])).to.deep.equal([BLACK]);
    expect(() => (shape.fill.stops = [])).to.throw(RangeError, /two stops/);
    shape.fill = new VgLinearGradient(vg.root, { start: [50, 0], end: [150, 0], stops: RED_TO_BLUE });
    expect(shape.fill.stops).to.deep.equal(RED_TO_BLUE);
    expect(await colorsAt(win, [10, 100], [190, 100])).to.deep.equal([RED, BLUE]);
    shape.fill = new VgRadialGradient(vg.root, {
      center: [100, 100],
      focal: [100, 100],
      radius: 50,
      stops: RED_TO_BLUE,
    });
    expect(await colorsAt(win, [10, 100], [190, 100])).to.deep.equal([BLUE, BLUE]);
    shape.fill.delete();
    expect([shape.fill, await colorsAt(win, [10, 100])]).to.deep.equal([null, [[255, 255, 255, 255]]]);
  });

  it('draws a small radial gradient in a large shape', async () => {
    // Only a process's first drawing picks the gradient code.
    const program = `
      import { Vg, VgRadialGradient, VgShape, Window } from 'node-efl';
      import { evas_render } from 'node-efl/c';
      const win = new Window({ size: [200, 200], visible: true });
      const { root } = new Vg(win, { size: [100, 100] });
      new VgShape(root, { fill: new VgRadialGradient(root, { radius: 3 }) }).circle(255, 100, 1000);
      evas_render(win.canvas);
      win.delete();`;
    expect(await runProgram(program, { env: { ELM_ENGINE: 'buffer' } })).to.include({ code: 0, stderr: '' });
  });

  it('dashes a stroke', async () => {
    const line = new VgShape(vg.root, {
      strokeWidth: 4,
      strokeColor: RED,
      strokeDash: [{ length: 20, gap: 20 }],
    });
    line.svgPath('M0,50 h200');
    expect(line.strokeDash).to.deep.equal([{ length: 20, gap: 20 }]);
    expect(await colorsAt(win, [10, 50], [30, 50])).to.deep.equal([RED, BLACK]);
  });

  it('sets, reads and blends paths', () => {
    const [from, to, between] = [0, 1, 2].map(() => new VgShape(vg.root));
    const commands = [
      c.EVAS_VG_PATH_COMMAND_MOVE_TO,
      c.EVAS_VG_PATH_COMMAND_LINE_TO,
      c.EVAS_VG_PATH_COMMAND_END,
    ];
    c.evas_vg_shape_path_set(from, commands, [0, 0, 10, 10]);
    to.svgPath('M10 10 L30 30');
    expect(between.interpolate(from, to, 0.5)).to.equal(true);
    expect(c.evas_vg_shape_path_get(between)).to.deep.equal([commands, [5, 5, 20, 20]]);
    c.evas_vg_shape_path_set(from, [], []);
    from.close();
    expect(c.evas_vg_shape_path_get(from)).to.deep.equal([[], []]);
  });

  it('refuses what would hang or corrupt Evas', () => {
    const shape = new VgShape(vg.root);
    const other = new Vg(win);
    for (const path of ['M0 0z1', '1 2', 'M0', 'M0 0 X', 'M0 0L1e9 0', 'M0 0 L1 1 ?'])
      expect(() => shape.svgPath(path), path).to.throw(RangeError);
    expect(() => c.evas_vg_shape_path_set(shape, [1, 3], [0, 0])).to.throw(RangeError, /need 8/);
    expect(() => shape.stackAbove(shape)).to.throw(RangeError);
    expect(() => c.evas_object_vg_root_node_set(other, vg.root)).to.throw(RangeError);
    expect(() => (shape.fill = new VgLinearGradient(other.root))).to.throw(RangeError);
  });

  it('shows an SVG file, and keeps its shapes if it cannot', async () => {
    const file = join(process.env.HOME, 'square.svg');
    const shape = new VgShape(vg.root, { color: BLUE });
    shape.circle(100, 100, 50);
    expect(expectEflError(() => vg.load(`${file}.missing`), 'ERR_EFL_LOAD').message).to.match(/no such file/);
    writeFileSync(`${file}.txt`, 'not a drawing');
    expectEflError(() => vg.load(`${file}.txt`), 'ERR_EFL_LOAD');
    expect(await colorsAt(win, [100, 100])).to.deep.equal([BLUE]);
    writeFileSync(
      file,
      '<svg viewBox="0 0 2 2" width="2" height="2"><rect width="1" height="2" fill="#f00"/></svg>',
    );
    vg.load(file);
    expect([
      shape.deleted,
      await colorsAt(win, [50, 100]),
      await inkIn(win, [110, 0, 90, 200]),
    ]).to.deep.equal([true, [RED], 0]);
  });
});
