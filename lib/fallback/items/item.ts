import type { Callback } from '../core/callbacks';
import type { Functions } from '../core/functions';
import { type Kind, Thing } from '../core/thing';
import { evict } from '../evas/deletion';
import { EdjeSignals } from '../evas/edje-signals';
import type { SceneObject } from '../evas/object';
import type { PartName } from '../widgets/widget';
import type { ItemWidget } from './item-widget';

/** Gives each content a part of its own in its widget's theme. */
let contentCount = 0;

const slotOf = (part: PartName): string => (part === null || part === 'elm.text' ? 'default' : part);

/** An item of any widget. It has whatever parts it is given. */
export class Item extends Thing {
  previous: Item | null = null;
  next: Item | null = null;
  /** Whether it is in its widget's list. */
  linked = false;
  /** In a tree or a menu. The list has each item right after its parent's earlier descendants. */
  parent: Item | null = null;
  disabled = false;
  onSelect: Callback | null = null;
  #signals: EdjeSignals | undefined;
  #texts: Map<string, string | null> | undefined;
  #contents: Map<string, SceneObject> | undefined;

  constructor(
    kind: Kind,
    readonly widget: ItemWidget,
  ) {
    super(kind);
  }

  get selected(): boolean {
    return this.widget.selection.has(this);
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  get descendants(): Item[] {
    const found = [];
    const { depth } = this;
    for (let item = this.next; item && item.depth > depth; item = item.next) found.push(item);
    return found;
  }

  get subitems(): Item[] {
    return this.descendants.filter(({ parent }) => parent === this);
  }

  /** The object that shows it, and that its events go to. */
  get view(): SceneObject {
    return this.widget;
  }

  get contents(): SceneObject[] {
    return [...(this.#contents?.keys() ?? [])].flatMap((slot) => this.getContent(slot) ?? []);
  }

  setText(part: PartName, text: string | null): void {
    (this.#texts ??= new Map()).set(slotOf(part), text);
  }

  getText(part: PartName): string | null {
    return this.#texts?.get(slotOf(part)) ?? null;
  }

  setContent(part: PartName, content: SceneObject | null): void {
    const old = this.getContent(part);
    if (old === content) return;
    if (old) evict(old);
    if (!content) return;
    (this.#contents ??= new Map()).set(this.#contentSlot(part), content);
    this.widget.adopt(content);
    this.widget.theme.swallow(`item ${contentCount++}`, content);
  }

  getContent(part: PartName): SceneObject | null {
    const content = this.#contents?.get(this.#contentSlot(part));
    return content?.smartParent === this.widget.theme ? content : null;
  }

  unsetContent(part: PartName): SceneObject | null {
    const content = this.getContent(part);
    if (content) this.widget.release(content);
    return content;
  }

  /** Stands for its own Edje, for signals alone. */
  get signals(): EdjeSignals {
    return (this.#signals ??= new EdjeSignals());
  }

  signalTheme(emission: string, source: string): void {
    this.signals.send(emission, source);
  }

  #contentSlot(part: PartName): string {
    return part === null || part === 'start' || part === 'icon' ? 'default' : part;
  }

  protected override tearDown(): void {
    for (const item of this.subitems) item.delete();
    this.endWrapper();
    this.widget.unlink(this);
    for (const content of this.contents) content.delete();
  }
}

export const itemFunctions: Functions = {
  item_widget: (item: Item) => item.widget,
  widget_items: (widget: ItemWidget) => widget.items ?? [],
  elm_object_item_widget_get: (item: Item) => item.widget,
  elm_object_item_del: (item: Item) => item.delete(),
  elm_object_item_disabled_set: (item: Item, disabled) => item.widget.setDisabled(item, disabled),
  elm_object_item_disabled_get: (item: Item) => item.disabled,
  elm_object_item_signal_emit: (item: Item, emission, source) => item.signalTheme(emission, source),
  elm_object_item_signal_callback_add: (item: Item, emission, source, fn) =>
    item.signals.listen(item, emission, source, fn),
  elm_object_item_part_text_set: (item: Item, part, text) => item.setText(part, text),
  elm_object_item_part_text_get: (item: Item, part) => item.getText(part),
  elm_object_item_text_set: (item: Item, text) => item.setText(null, text),
  elm_object_item_text_get: (item: Item) => item.getText(null),
  elm_object_item_part_content_set: (item: Item, part, content: SceneObject | null) =>
    item.setContent(part, content),
  elm_object_item_part_content_get: (item: Item, part) => item.getContent(part),
  elm_object_item_part_content_unset: (item: Item, part) => item.unsetContent(part),
  elm_object_item_content_set: (item: Item, content: SceneObject | null) => item.setContent(null, content),
  elm_object_item_content_get: (item: Item) => item.getContent(null),
  elm_object_item_content_unset: (item: Item) => item.unsetContent(null),
};
