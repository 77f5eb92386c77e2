// Box, Table and Grid.
import type { Functions } from '../core/functions';
import type { Kind } from '../core/thing';
import { deleteObject } from '../evas/deletion';
import type { SceneObject } from '../evas/object';
import { type Cell, Packer } from '../evas/packer';
import { Widget } from './widget';

class Container extends Widget {
  readonly packer: Packer;

  constructor(kind: Kind, parent: Widget, packerKind: Kind) {
    super(kind, parent);
    this.packer = new Packer(packerKind, this.canvas);
    this.adopt(this.packer);
    this.addMember(this.packer);
  }

  override get focusOrder(): readonly SceneObject[] {
    return this.focusChain.length > 0 ? this.focusChain : this.packer.children;
  }

  pack(child: SceneObject, index?: () => number): void {
    this.adopt(child);
    this.packer.pack(child, index);
  }

  unpack(child: SceneObject): void {
    if (child.smartParent === this.packer) this.release(child);
  }

  clear(deleting: boolean): void {
    for (const child of [...this.packer.children]) {
      if (child.smartParent !== this.packer) continue;
      if (!deleting) this.release(child);
      child.leaveContainer();
      if (deleting) deleteObject(child);
    }
  }

  /** EFL swaps the packer with the last child, so that it goes last. */
  protected override get deletionOrder(): SceneObject[] {
    const others = this.children.filter((child) => child !== this.packer);
    return [...others.slice(-1), ...others.slice(0, -1), this.packer];
  }
}

function packAt(container: Container, child: SceneObject, ...cell: Cell): void {
  container.adopt(child);
  container.packer.packAt(child, cell);
}

const packBeside = (offset: number) => (box: Container, child: SceneObject, neighbour: SceneObject) =>
  box.pack(child, () => box.packer.children.indexOf(neighbour) + offset);
const childrenOf = (container: Container) => container.packer.children;
const unpack = (container: Container, child: SceneObject) => container.unpack(child);
const clear = (container: Container, deleting: boolean) => container.clear(deleting);
const moveTo = (child: SceneObject, ...cell: Cell) => (child.smartParent as Packer).packAt(child, cell);
const cellOf = (child: SceneObject) => (child.smartParent as Packer).cells.get(child) as Cell;

export const containerFunctions: Functions = {
  elm_box_add: (parent: Widget) => new Container('Box', parent, 'EvasBox'),
  elm_box_children_get: childrenOf,
  elm_box_pack_start: (box: Container, child: SceneObject) => box.pack(child, () => 0),
  elm_box_pack_end: (box: Container, child: SceneObject) => box.pack(child),
  elm_box_pack_before: packBeside(0),
  elm_box_pack_after: packBeside(1),
  elm_box_unpack: unpack,
  elm_box_unpack_all: (box: Container) => box.clear(false),
  elm_box_clear: (box: Container) => box.clear(true),

  elm_table_add: (parent: Widget) => new Container('Table', parent, 'EvasTable'),
  elm_table_pack: packAt,
  elm_table_pack_set: moveTo,
  elm_table_pack_get: cellOf,
  elm_table_unpack: unpack,
  elm_table_clear: clear,
  elm_table_child_get: ({ packer }: Container, column, row) =>
    [...packer.cells].find(([, cell]) => cell[0] === column && cell[1] === row)?.[0] ?? null,

  elm_grid_add: (parent: Widget) => new Container('Grid', parent, 'EvasGrid'),
  elm_grid_children_get: childrenOf,
  elm_grid_pack: packAt,
  elm_grid_pack_set: moveTo,
  elm_grid_pack_get: cellOf,
  elm_grid_unpack: unpack,
  elm_grid_clear: clear,
};
