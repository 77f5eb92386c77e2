import { expect } from 'chai';
import { Box, EvasBox, EvasGrid, EvasTable, Rectangle, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { expectEflError } from '../support/errors.js';

describe('Evas containers', () => {
  let win, a, b;
  const places = () => {
    win.canvas.recalculate();
    return [a.position, b.position];
  };
  beforeEach(() => {
    win = new Window();
    [a, b] = [0, 1].map(() => new Rectangle(win, { size: [20, 20], minSize: [20, 20], align: [0, 0] }));
  });

  it('lines children up in a box', () => {
    const box = new EvasBox(win, { size: [100, 100], contentAlign: [0, 0], padding: [5, 5] });
    box.packEnd(b);
    box.packBefore(a, b);
    expect([box.layout, places()]).to.deep.equal([
      'horizontal',
      [
        [0, 0],
        [25, 0],
      ],
    ]);
    c.evas_object_box_layout_set(box, c.evas_object_box_layout_vertical);
    expect([box.layout, places()]).to.deep.equal([
      'vertical',
      [
        [0, 0],
        [0, 25],
      ],
    ]);
    c.evas_object_box_layout_horizontal(box);
    expect(b.position).to.deep.equal([25, 0]);
    a.delete();
    expect(box.children).to.deep.equal([b]);
    box.delete();
    expect(b.deleted).to.equal(true);
  });

  it('puts children in the cells of a table, and in the space of a grid', () => {
    const table = new EvasTable(win, { size: [100, 100], homogeneous: 'table' });
    const grid = new EvasGrid(win, { size: [200, 200], gridSize: [10, 10] });
    table.pack(a, 0, 0, 1, 1);
    table.pack(a, 1, 1, 1, 1);
    grid.pack(b, 1, 2, 3, 4);
    expect(places()).to.deep.equal([
      [50, 50],
      [20, 40],
    ]);
    expect([table.childAt(1, 1), c.evas_object_grid_pack_get(grid, b)]).to.deep.equal([
      a,
      [true, 1, 2, 3, 4],
    ]);
    grid.unpack(b);
    table.clear();
    expect([a.deleted, b.deleted, grid.children]).to.deep.equal([true, false, []]);
  });

  it('deletes a grid’s children with it', () => {
    const grid = new EvasGrid(win);
    grid.pack(a, 0, 0, 1, 1);
    c.evas_object_smart_member_add(b, grid);
    grid.delete();
    expect([a.deleted, b.deleted]).to.deep.equal([true, true]);
  });

  it('refuses circles, stolen children and a widget’s own box', () => {
    const [outer, inner] = [new EvasBox(win), new EvasBox(win)];
    outer.packEnd(inner);
    inner.packEnd(a);
    expect(() => inner.packEnd(outer)).to.throw(RangeError, /inside itself/);
    expect(() => outer.packAt(b, 5)).to.throw(RangeError, /pos/);
    outer.clipper = b;
    expect(() => inner.packEnd(b)).to.throw(RangeError, /clipped by/);
    outer.clipper = null;
    expectEflError(() => new EvasGrid(win).pack(a, 0, 0, 1, 1), 'ERR_EFL_INVALID_STATE');
    expectEflError(() => c.evas_object_smart_member_del(a), 'ERR_EFL_INVALID_STATE');
    const internal = c.evas_object_smart_members_get(new Box(win)).find((part) => part instanceof EvasBox);
    expectEflError(() => internal.packEnd(b), 'ERR_EFL_INVALID_STATE');
  });

  it('makes an object a member of a widget', () => {
    const owner = new Box(win);
    c.evas_object_smart_member_add(a, owner);
    c.evas_object_smart_member_add(b, owner);
    c.evas_object_smart_member_del(b);
    expect(c.evas_object_smart_iterator_new(owner)).to.include(a).and.not.include(b);
  });
});
