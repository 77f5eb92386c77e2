// The builtin ring of items, which a rotary selector is and a more option opens.
import { createBareWrapper, end } from '../../../binding/runtime/handles';
import { ClassId } from '../../generated/class-ids';
import type { EvasObject, RotaryItem, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import { notInside } from '../../guards/tree';
import { onDetent } from './listening';
import { MenuParts } from './menu-parts';
import { MenuView } from './menu-view';
import { Models } from './support';

export interface MenuEntry {
  menu: RingMenu;
  item: RotaryItem;
  parts: MenuParts;
}

export const ringMenus = /* @__PURE__ */ new Models<RingMenu>();
export const menuEntries = /* @__PURE__ */ new Models<MenuEntry>();

export class RingMenu {
  readonly entries: MenuEntry[] = [];
  readonly center = new MenuParts();
  readonly view: MenuView;
  /** The widget that the app holds, which sends the signals. */
  readonly owner: Widget;
  /** What the pointer is down on. */
  pressed: MenuEntry | 'center' | undefined;
  #chosen: MenuEntry | undefined;

  constructor(parent: Widget, owner?: Widget) {
    this.view = new MenuView(parent, this);
    const { host } = this.view.stage;
    this.owner = owner ?? host;
    ringMenus.set(this.owner, this);
    onDetent(host, host, (delta) => {
      const next = this.entries[this.selectedIndex + delta];
      if (next && !c.elm_object_disabled_get(host)) this.#choose(next);
    });
    c.evas_object_event_callback_add(host, c.EVAS_CALLBACK_MOUSE_DOWN, (_canvas, _host, event) => {
      if (event.button === 1 && !c.elm_object_disabled_get(host))
        this.#press(this.view.targetAt(event.canvas));
    });
    c.evas_object_event_callback_add(host, c.EVAS_CALLBACK_MOUSE_UP, (_canvas, _host, event) => {
      const { pressed } = this;
      this.#press(undefined);
      const isClick = event.button === 1 && !(event.event_flags & c.EVAS_EVENT_FLAG_ON_HOLD);
      if (pressed && isClick && pressed === this.view.targetAt(event.canvas)) this.#click(pressed);
    });
  }

  get selected(): MenuEntry | undefined {
    return this.#chosen ?? this.entries[0];
  }

  get selectedIndex(): number {
    return this.selected ? this.entries.indexOf(this.selected) : 0;
  }

  /** Sends no signal. */
  select(entry: MenuEntry | undefined): void {
    this.#chosen = entry;
    this.view.invalidate();
  }

  insert(index: number): RotaryItem {
    const item = createBareWrapper(ClassId.RotaryItem) as RotaryItem;
    const entry = { menu: this, item, parts: new MenuParts() };
    menuEntries.set(item, entry);
    const { selected } = this;
    this.entries.splice(index, 0, entry);
    this.select(selected);
    return item;
  }

  /** Deletes its icons and background, unless another item shows them too. */
  remove(entry: MenuEntry): void {
    const index = this.entries.lastIndexOf(entry);
    if (index < 0) return;
    this.entries.splice(index, 1);
    this.select(entry === this.#chosen ? undefined : this.#chosen);
    end(entry.item);
    for (const content of entry.parts.contents('item,')) {
      if (!this.entries.some(({ parts }) => parts.contents().includes(content))) content.delete();
    }
  }

  setContent(site: string, parts: MenuParts, part: string, state: number, content: EvasObject): void {
    if (state === c.EEXT_ROTARY_SELECTOR_ITEM_STATE_DISABLED) return;
    notInside(site, this.view.stage.host, content);
    parts.setContent(part, state, content);
    this.view.adopt(content);
  }

  #press(target: RingMenu['pressed']): void {
    this.pressed = target;
    this.view.invalidate();
  }

  #choose(entry: MenuEntry): void {
    this.select(entry);
    c.evas_object_smart_callback_call(this.owner, 'item,selected', entry.item);
  }

  #click(target: MenuEntry | 'center'): void {
    const { selected } = this;
    if (target !== 'center' && target !== selected) this.#choose(target);
    else if (selected) c.evas_object_smart_callback_call(this.owner, 'item,clicked', selected.item);
  }
}
