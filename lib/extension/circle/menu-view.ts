// How the builtin ring of items looks.
import type { EvasObject, Label, Textblock, Widget } from '../../generated/classes';
import * as c from '../../generated/functions';
import type { Color } from '../../views/color';
import { Glide } from './glide';
import type { MenuEntry, RingMenu } from './ring-menu';
import { CENTER_PART, type MenuParts } from './menu-parts';
import { DIAL, onDial, Pen, premultiplied } from './pen';
import { Stage } from './stage';
import { workingPart } from './support';

const ITEMS_PER_PAGE = 11;
const MOST_PAGE_DOTS = 7;
const RING_RADIUS = 145;
const ITEM_SIZE = 56;
const ICON_SIZE = 36;
const CENTER_SIZE = 200;
const MIDDLE: [number, number] = [0, 0];

const WHITE: Color = [255, 255, 255, 255];
const GREY: Color = [160, 166, 178, 255];
const ITEM_COLOR: Color = [58, 62, 72, 255];
const CENTER_COLOR: Color = [22, 24, 30, 255];
const PRESSED_GLOW: Color = [48, 48, 48, 48];

/** Twelve o'clock is left for the page dots. */
const degreesOf = (index: number): number => 30 * (1 + (index % ITEMS_PER_PAGE));

export class MenuView {
  readonly stage: Stage;
  readonly #pen: Pen;
  readonly #backdrop: EvasObject;
  readonly #title: Textblock;
  readonly #subtitle: Textblock;
  readonly #pointer: Glide;
  #translator: Label | undefined;
  #shown = new Set<EvasObject>();
  #aim = degreesOf(0);
  #scheduled = false;

  constructor(
    parent: Widget,
    private readonly menu: RingMenu,
  ) {
    this.stage = new Stage(parent, () => this.#update());
    const { host } = this.stage;
    this.#backdrop = workingPart(c.evas_object_rectangle_add(host.canvas)).set({ color: [0, 0, 0, 255] });
    this.#pen = new Pen(host);
    this.#title = c.evas_object_textblock_add(host.canvas).set({ verticalAlign: 0.5 });
    this.#subtitle = c.evas_object_textblock_add(host.canvas).set({ verticalAlign: 0.5 });
    for (const part of [this.#backdrop, this.#pen.vg, this.#title, this.#subtitle])
      this.stage.put(part, [0, 0, 0, 0]);
    this.#backdrop.show();
    this.#pointer = new Glide(host, this.#aim, () => this.#draw());
  }

  /** Has it brought up to date once, after however many changes. */
  invalidate(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      this.#update();
    });
  }

  adopt(content: EvasObject): void {
    this.stage.put(content, [0, 0, 0, 0]);
    content.hide();
    this.invalidate();
  }

  targetAt(point: { x: number; y: number }): MenuEntry | 'center' | undefined {
    const [x, y] = this.stage.toDial(point);
    if (Math.hypot(x, y) <= CENTER_SIZE / 2) return 'center';
    return this.#page().find(({ at }) => Math.hypot(x - at[0], y - at[1]) <= ITEM_SIZE / 2 + 4)?.entry;
  }

  #page(): { entry: MenuEntry; at: [number, number] }[] {
    const { entries, selectedIndex } = this.menu;
    const first = selectedIndex - (selectedIndex % ITEMS_PER_PAGE);
    return entries
      .slice(first, first + ITEMS_PER_PAGE)
      .map((entry, index) => ({ entry, at: onDial(RING_RADIUS, degreesOf(index)) }));
  }

  #update(): void {
    const { stage, menu } = this;
    if (!stage.usable) return;
    const before = this.#shown;
    this.#shown = new Set();
    stage.put(this.#backdrop, [0, 0, stage.width, stage.height]);
    stage.putOnDial(this.#pen.vg, MIDDLE, DIAL);
    this.#showPart(menu.center, CENTER_PART, menu.pressed === 'center', MIDDLE, CENTER_SIZE);
    for (const { entry, at } of this.#page()) {
      this.#showPart(entry.parts, 'item,bg_image', menu.pressed === entry, at, ITEM_SIZE);
      this.#showPart(entry.parts, 'item,icon', menu.pressed === entry, at, ICON_SIZE);
    }
    if (menu.selected) this.#describe(menu.selected.parts, menu.pressed === menu.selected);
    for (const part of before) if (!this.#shown.has(part) && !part.deleted) part.hide();
    const aim = degreesOf(menu.selectedIndex);
    if (aim !== this.#aim) this.#pointer.ease((this.#aim = aim));
    this.#draw();
  }

  #show(part: EvasObject, at: [number, number], width: number, height = width): void {
    this.stage.putOnDial(part, at, width, height);
    part.raise();
    part.show();
    this.#shown.add(part);
  }

  #showPart(parts: MenuParts, part: string, pressed: boolean, at: [number, number], size: number): boolean {
    const { content, color } = parts.look(part, pressed);
    // The app may have put it somewhere else since.
    if (!content || !this.stage.holds(content)) return false;
    if (color) c.evas_object_color_set(content, ...premultiplied(color));
    this.#show(content, at, size);
    return true;
  }

  /** Fills the middle: with the item's own content, or else its icon and texts. */
  #describe(parts: MenuParts, pressed: boolean): void {
    if (this.#showPart(parts, 'selector,content', pressed, MIDDLE, CENTER_SIZE)) return;
    const hasIcon = this.#showPart(parts, 'selector,icon', pressed, [0, -44], 52);
    const top = (hasIcon ? 22 : 0) - (parts.texts.get('selector,sub_text') ? 13 : 0);
    const lines = [
      { block: this.#title, part: 'selector,main_text', y: top, size: 27, width: 180, color: WHITE },
      { block: this.#subtitle, part: 'selector,sub_text', y: top + 32, size: 17, width: 160, color: GREY },
    ];
    for (const { block, part, y, size, width, color } of lines) {
      const hex = Buffer.from(parts.look(part, pressed).color ?? color).toString('hex');
      const pixels = Math.max(1, Math.round(size * this.stage.scale));
      block.style = `DEFAULT='font=Sans font_size=${pixels} color=#${hex} align=center ellipsis=1.0'`;
      block.markup = this.#translate(parts.texts.get(part) ?? '', parts.domain);
      this.#show(block, [0, y], width, 1.8 * size);
    }
  }

  #translate(text: string, domain: string | null): string {
    if (domain === null || !text) return text;
    this.#translator ??= workingPart(c.elm_label_add(this.stage.host));
    c.elm_object_domain_translatable_part_text_set(this.#translator, null, domain, text);
    return c.elm_object_text_get(this.#translator) ?? text;
  }

  #draw(): void {
    const { stage, menu } = this;
    const pen = this.#pen;
    const plate = (parts: MenuParts, part: string, pressed: boolean, at: [number, number], size: number) => {
      const { content, color } = parts.look(part, pressed);
      if (content) return;
      pen.disc(at, size / 2, premultiplied(color ?? (part === CENTER_PART ? CENTER_COLOR : ITEM_COLOR)));
      if (pressed) pen.disc(at, size / 2, PRESSED_GLOW);
    };
    if (!stage.usable) return;
    pen.draw(stage.side, () => {
      plate(menu.center, CENTER_PART, menu.pressed === 'center', MIDDLE, CENTER_SIZE);
      for (const { entry, at } of this.#page()) {
        if (entry === menu.selected) {
          pen.disc(at, ITEM_SIZE / 2 + 5, WHITE);
          pen.disc(at, ITEM_SIZE / 2 + 2.5, [0, 0, 0, 255]);
        }
        plate(entry.parts, 'item,bg_image', menu.pressed === entry, at, ITEM_SIZE);
      }
      if (menu.selected)
        pen.arc({ radius: CENTER_SIZE / 2, width: 4, color: WHITE }, this.#pointer.value - 9, 18, true);
      this.#drawPageDots();
    });
  }

  #drawPageDots(): void {
    const pages = Math.ceil(this.menu.entries.length / ITEMS_PER_PAGE);
    const dots = pages > 1 ? Math.min(pages, MOST_PAGE_DOTS) : 0;
    const current = Math.floor((Math.floor(this.menu.selectedIndex / ITEMS_PER_PAGE) * dots) / pages);
    for (let dot = 0; dot < dots; dot++) {
      this.#pen.disc(
        onDial(RING_RADIUS + 12, 4.5 * (dot - (dots - 1) / 2)),
        3.5,
        dot === current ? WHITE : ITEM_COLOR,
      );
    }
  }
}
