import { remove } from '../core/thing';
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
