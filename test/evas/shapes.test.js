import { expect } from 'chai';
import { EvasMap, Line, Polygon, Rectangle, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { BLACK, blackWindow, colorsAt, RED } from './scene.js';

describe('shapes, clips and maps', () => {
  let win;
  beforeEach(async () => (win = await blackWindow()));

  it('draws lines and polygons', async () => {
    new Line(win, { ends: [0, 150, 199, 150], color: RED });
    new Polygon(win, {
      points: [
        [50, 0],
        [100, 100],
        [0, 100],
      ],
      color: RED,
    });
    expect(await colorsAt(win, [70, 150], [70, 152], [50, 50], [5, 5])).to.deep.equal([
      RED,
      BLACK,
      RED,
      BLACK,
    ]);
  });

  it('clips, but never in a circle or across windows', async () => {
    const clipper = new Rectangle(win, { geometry: [0, 0, 50, 50] });
    const shape = new Rectangle(win, { geometry: [0, 0, 100, 100], color: RED, clipper });
    expect(await colorsAt(win, [25, 25], [75, 75])).to.deep.equal([RED, BLACK]);
    expect(c.evas_object_clipees_get(clipper)).to.deep.equal([shape]);
    expect(() => (clipper.clipper = shape)).to.throw(RangeError, /clipped by/);
    expect(() => (shape.clipper = new Rectangle(new Window()))).to.throw(RangeError, /windows/);
    clipper.delete();
    expect([shape.clipper, await colorsAt(win, [75, 75])]).to.deep.equal([null, [RED]]);
  });

  it('finds objects by place and by name', () => {
    const shape = new Rectangle(win, { geometry: [10, 10, 20, 20], name: 'dot' });
    expect(win.canvas.findByName('dot')).to.equal(shape);
    expect(c.evas_object_top_at_xy_get(win.canvas, 15, 15, false, false)).to.equal(shape);
    expect(c.evas_objects_in_rectangle_get(win.canvas, 50, 50, 5, 5, false, false)).not.to.include(shape);
  });

  it('draws an object through a copy of a map', async () => {
    const bar = new Rectangle(win, { geometry: [20, 90, 160, 20], color: RED });
    const map = new EvasMap();
    map.cover(bar);
    map.rotate(90, 100, 100);
    map.applyTo(bar);
    map.delete();
    expect(await colorsAt(win, [100, 30], [30, 100])).to.deep.equal([RED, BLACK]);
    const copy = c.evas_object_map_get(bar);
    bar.removeMap();
    expect(copy.getPoint(0)).to.deep.equal([110, 20, 0]);
    expect(await colorsAt(win, [100, 30], [30, 100])).to.deep.equal([BLACK, RED]);
    bar.delete();
    expect(copy.deleted).to.equal(true);
  });

  it('refuses a map’s missing points and overflowing coordinates', () => {
    const map = new EvasMap();
    expect(() => new EvasMap(6)).to.throw(RangeError, /multiple of 4/);
    expect(() => map.getPoint(4)).to.throw(RangeError, /idx/);
    map.coverArea(0, 0, 100, 100, 0);
    map.zoom(1000, 1000, 0, 0);
    expect(() => map.applyTo(new Rectangle(win))).to.throw(RangeError, /beyond/);
    map.delete();
  });
});
