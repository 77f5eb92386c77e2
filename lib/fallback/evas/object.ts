import * as c from '../../generated/constants';
import { Listeners } from '../core/callbacks';
import { isNotice, post } from '../core/notices';
import { type Kind, remove, Thing } from '../core/thing';
import type { Widget } from '../widgets/widget';
import type { Canvas } from './canvas';

/** An Evas object: its place among its siblings, its visibility and its callbacks. */
export class SceneObject extends Thing {
  visible = false;
  name: string | null = null;
  smartParent: SceneObject | null = null;
  /** From the bottom up. */
  readonly members: SceneObject[] = [];
  parentWidget: Widget | null = null;
  frozen = false;
  readonly signals = new Listeners<string>();
  readonly events = new Listeners<number>();
  layer = 0;
  /** Eo's own tree, which deletes what the other two have left. */
  #eoParent: SceneObject | null = null;
  readonly #eoChildren = new Set<SceneObject>();

  constructor(
    kind: Kind,
    readonly canvas: Canvas,
  ) {
    super(kind);
    this.#enterCanvas();
  }

  get siblings(): SceneObject[] {
    return this.smartParent?.members ?? this.canvas.objects;
  }

  /** Itself and the smart objects around it, innermost first. */
  get containers(): SceneObject[] {
    return [this, ...(this.smartParent?.containers ?? [])];
  }

  emit(signal: string, payload: unknown = null): void {
    for (const callback of this.signals.of(signal)) callback.call(this, payload);
  }

  fire(type: number, info: unknown = null): void {
    for (const callback of this.events.of(type)) {
      const call = () => callback.call(this.canvas, this, info);
      if (isNotice(type)) post(this, call);
      else call();
    }
  }

  setVisible(visible: boolean): void {
    if (visible === this.visible || (visible && this.dying)) return;
    this.visible = visible;
    this.fire(visible ? c.EVAS_CALLBACK_SHOW : c.EVAS_CALLBACK_HIDE);
  }

  setLayer(layer: number): void {
    if (this.smartParent) return;
    if (layer !== this.layer) for (const object of this.canvas.everything([this])) object.layer = layer;
    this.stackAtEnd('top');
  }

  stackAtEnd(end: 'top' | 'bottom'): void {
    remove(this.siblings, this);
    if (!this.smartParent) this.#enterCanvas(end);
    else if (end === 'top') this.siblings.push(this);
    else this.siblings.unshift(this);
    this.fire(c.EVAS_CALLBACK_RESTACK);
  }

  /** Evas refuses, with a logged error, unless the two are siblings on one layer. */
  stackBeside(other: SceneObject, side: 'above' | 'below'): void {
    const { siblings } = this;
    if (other === this || other.siblings !== siblings || (!this.smartParent && other.layer !== this.layer))
      return;
    remove(siblings, this);
    siblings.splice(siblings.indexOf(other) + Number(side === 'above'), 0, this);
    this.fire(c.EVAS_CALLBACK_RESTACK);
  }

  addMember(member: SceneObject): void {
    if (member.smartParent === this) return;
    member.leaveContainer();
    remove(member.siblings, member);
    member.smartParent = this;
    // Its own members keep the layer that they report.
    member.layer = this.layer;
    this.members.push(member);
  }

  leaveContainer(): void {
    const { smartParent } = this;
    if (!smartParent) return;
    remove(smartParent.members, this);
    this.smartParent = null;
    this.#enterCanvas();
    smartParent.memberLeft(this);
  }

  protected memberLeft(_member: SceneObject): void {}

  get eoParent(): SceneObject | null {
    return this.#eoParent;
  }

  set eoParent(parent: SceneObject | null) {
    if (parent === this.#eoParent) return;
    if (this.#eoParent) this.#eoParent.#eoChildren.delete(this);
    this.#eoParent = parent;
    if (parent) parent.#eoChildren.add(this);
  }

  /** Ends it for JavaScript, then what it holds, and leaves the scene as it is. */
  retire(): void {
    if (this.events.keys().includes(c.EVAS_CALLBACK_HIDE)) this.setVisible(false);
    this.endWrapper();
    const parts = [...this.holdings, ...this.#eoChildren];
    for (const part of parts) if (!(part instanceof SceneObject)) part.endWrapper();
    for (const part of parts) if (part instanceof SceneObject && !part.ended) part.retire();
  }

  protected get holdings(): Thing[] {
    return [];
  }

  protected override tearDown(): void {
    this.setVisible(false);
    this.endWrapper();
    this.deleteParts();
    this.leaveContainer();
    remove(this.siblings, this);
    this.canvas.forget(this);
    for (const child of [...this.#eoChildren].reverse()) child.delete();
    this.eoParent = null;
    this.parentWidget?.disown(this);
  }

  protected deleteParts(): void {
    for (const member of [...this.members]) member.delete();
  }

  #enterCanvas(end: 'top' | 'bottom' = 'top'): void {
    const { objects } = this.canvas;
    const isBelow = ({ layer }: SceneObject) => layer < this.layer || (end === 'top' && layer === this.layer);
    objects.splice(objects.findLastIndex(isBelow) + 1, 0, this);
  }
}
