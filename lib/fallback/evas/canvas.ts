import { type Callback, Listeners } from '../core/callbacks';
import { Thing } from '../core/thing';
import { Focus } from '../widgets/focus';
import type { Window } from '../widgets/window';
import type { SceneObject } from './object';

export interface KeyGrab {
  object: SceneObject;
  keyname: string;
  modifiers: number;
  notModifiers: number;
  exclusive: boolean;
}

/** A window's Evas. */
export class Canvas extends Thing {
  /** The objects that are in no container, from the bottom up. */
  readonly objects: SceneObject[] = [];
  readonly focus = new Focus();
  /** Only its focus events are ever sent: it renders no frame. */
  readonly events = new Listeners<number>();
  window!: Window;
  grabs: KeyGrab[] = [];
  /** Held modifiers, as a mask of Evas's. */
  modifiers = 0;
  keyWatcher: Callback | null = null;
  wheelWatcher: Callback | null = null;

  constructor() {
    super('Canvas');
  }

  forget(gone: SceneObject): void {
    if (this.grabs.length > 0) this.grabs = this.grabs.filter(({ object }) => object !== gone);
    if (this.focus.object === gone) this.focus.object = null;
  }

  /** Every object, each container before its members, from the bottom up. */
  everything(objects = this.objects): SceneObject[] {
    return objects.flatMap((object) => [object, ...this.everything(object.members)]);
  }
}
