import type { Functions } from '../core/functions';
import { type Kind, remove } from '../core/thing';
import type { Canvas } from './canvas';
import { deleteObject } from './deletion';
import { SceneObject } from './object';

export type Cell = readonly [number, number, number, number];

/** An Evas box, table or grid: it knows its children's order and cells, and lays nothing out. */
export class Packer extends SceneObject {
  readonly children: SceneObject[] = [];
  readonly cells = new Map<SceneObject, Cell>();

  pack(child: SceneObject, index: () => number = () => this.children.length): void {
    child.leaveContainer();
    this.addMember(child);
    this.children.splice(index(), 0, child);
  }

  packAt(child: SceneObject, cell: Cell): void {
    if (child.smartParent !== this) this.pack(child);
    this.cells.set(child, cell);
  }

  protected override memberLeft(member: SceneObject): void {
    remove(this.children, member);
    this.cells.delete(member);
  }
}

const packer = (kind: Kind) => (canvas: Canvas) => new Packer(kind, canvas);
const childrenOf = ({ children }: Packer) => children;
const packBeside = (offset: number) => (box: Packer, child: SceneObject, neighbour: SceneObject) =>
  box.pack(child, () => box.children.indexOf(neighbour) + offset);

function packAt(container: Packer, child: SceneObject, ...cell: Cell): boolean {
  container.packAt(child, cell);
  return true;
}

function unpack(container: Packer, child: SceneObject | undefined): boolean {
  if (child?.smartParent !== container) return false;
  child.leaveContainer();
  return true;
}

function clear(container: Packer, deleting: boolean): boolean {
  for (const child of [...container.children]) if (unpack(container, child) && deleting) deleteObject(child);
  return true;
}

function cellOf(container: Packer, child: SceneObject) {
  const cell = container.cells.get(child);
  return [cell !== undefined, ...(cell ?? ([0, 0, 0, 0] as const))] as const;
}

export const packerFunctions: Functions = {
  evas_object_box_add: packer('EvasBox'),
  evas_object_box_children_get: childrenOf,
  evas_object_box_append: (box: Packer, child: SceneObject) => box.pack(child),
  evas_object_box_prepend: (box: Packer, child: SceneObject) => box.pack(child, () => 0),
  evas_object_box_insert_before: packBeside(0),
  evas_object_box_insert_after: packBeside(1),
  evas_object_box_insert_at: (box: Packer, child: SceneObject, index) => box.pack(child, () => index),
  evas_object_box_remove: unpack,
  evas_object_box_remove_at: (box: Packer, index) => unpack(box, box.children[index]),
  evas_object_box_remove_all: clear,
  evas_object_table_add: packer('EvasTable'),
  evas_object_table_children_get: childrenOf,
  evas_object_table_pack: packAt,
  evas_object_table_pack_get: cellOf,
  evas_object_table_unpack: unpack,
  evas_object_table_clear: clear,
  evas_object_grid_add: packer('EvasGrid'),
  evas_object_grid_children_get: childrenOf,
  evas_object_grid_pack: packAt,
  evas_object_grid_pack_get: cellOf,
  evas_object_grid_unpack: unpack,
  evas_object_grid_clear: clear,
};
