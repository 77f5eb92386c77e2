import { expect } from 'chai';
import { Box, Button, Grid, Label, Rectangle, Table, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';

function filledWith(Container, props) {
  const win = new Window({ size: [300, 200], visible: true });
  const container = new Container(win, props);
  win.content = container;
  return container;
}
const block = (parent, props) => new Box(parent, { minSize: [40, 20], ...props });
const tile = (parent) => new Rectangle(parent, { minSize: [120, 20] });

describe('Box', () => {
  it('keeps its children in the order packed', () => {
    const box = filledWith(Box);
    const [a, b, d, e, f] = Array.from({ length: 5 }, () => block(box));
    box.pack(b, e).packStart(a);
    box.packBefore(d, e);
    box.packAfter(f, e);
    expect(box.children).to.eql([a, b, d, e, f]);
    box.unpack(a);
    box.clear();
    expect([a.deleted, b.deleted, box.children]).to.eql([false, true, []]);
  });

  it('shares its room by expand and fill', async () => {
    const box = filledWith(Box, { horizontal: true });
    const [fixed, wide] = [tile(box), new Button(box, { expand: true, fill: [true, false] })];
    box.pack(fixed, wide);
    await settle();
    expect([wide.expand, wide.fill, wide.size[0]]).to.eql([true, [true, false], 180]);
    expect(wide.size[1]).to.be.below(100);
    expect(() => (wide.fill = 1)).to.throw(TypeError, 'a boolean or an array of 2');
  });

  it('wraps its children in a flow layout', async () => {
    const box = filledWith(Box, { layout: 'flow-horizontal', contentAlign: [0, 0] });
    box.pack(tile(box), tile(box), tile(box));
    await settle();
    expect(box.children.map(({ position }) => position)).to.eql([
      [0, 0],
      [120, 0],
      [0, 20],
    ]);
    expect(() => (box.layout = 'spiral')).to.throw(RangeError, 'flow-horizontal');
    c.elm_box_layout_set(box, c.evas_object_box_layout_stack);
    expect(box.layout).to.equal('stack');
  });

  it('moves a child that is packed again, here or elsewhere', () => {
    const box = filledWith(Box);
    const [a, b, other] = [block(box), block(box), new Box(box)];
    box.pack(a, b, a);
    expect(box.children).to.eql([b, a]);
    other.pack(b);
    expect([box.children, other.children]).to.eql([[a], [b]]);
  });

  it('refuses a cycle, a window, a stranger and a neighbour that is not there', () => {
    const box = filledWith(Box);
    const inner = new Box(box);
    box.pack(inner);
    expect(() => inner.pack(block(inner), box)).to.throw(RangeError, 'inside itself');
    expect(() => box.pack(new Window())).to.throw(RangeError, 'a window cannot');
    expect(() => box.pack(new Label(new Window()))).to.throw(RangeError, 'different windows');
    expect(() => box.packAfter(block(box), block(box))).to.throw(RangeError, 'not packed in this box');
    expect(() => inner.unpack(box)).to.throw(RangeError, 'not a child');
    expect([box.children, inner.children]).to.eql([[inner], []]);
  });
});

describe('Table', () => {
  it('places children in cells', async () => {
    const table = filledWith(Table, { homogeneous: true });
    const [a, b] = [0, 1].map(() => block(table, { expand: true, fill: true }));
    table.pack(a, 0, 0).pack(b, 1, 1, 2);
    await settle();
    expect([table.cellOf(b), table.childAt(1, 1), table.childAt(1, 0)]).to.eql([[1, 1, 2, 1], b, null]);
    expect(b.geometry).to.eql([100, 100, 200, 100]);
    c.elm_table_pack_set(a, 2, 0, 1, 1);
    expect(table.cellOf(a)).to.eql([2, 0, 1, 1]);
    table.unpack(a);
    table.clear();
    expect([a.deleted, b.deleted]).to.eql([false, true]);
  });

  it('refuses a bad cell, and a child with none', () => {
    const table = filledWith(Table);
    expect(() => table.pack(block(table), -1, 0)).to.throw(RangeError, 'column');
    expect(() => table.cellOf(block(table))).to.throw(RangeError, 'not packed in a Table');
  });
});

describe('Grid', () => {
  it('scales its units to its size', async () => {
    const grid = filledWith(Grid, { gridSize: [10, 10] });
    const child = block(grid);
    grid.pack(child, 1, 2, 5, 5);
    await settle();
    expect([grid.children, grid.areaOf(child), child.geometry]).to.eql([
      [child],
      [1, 2, 5, 5],
      [30, 40, 150, 100],
    ]);
    grid.unpackAll();
    expect([grid.children, child.deleted]).to.eql([[], false]);
    expect(() => c.elm_grid_pack_set(child, 0, 0, 1, 1)).to.throw(RangeError, 'not packed in a Grid');
  });
});
