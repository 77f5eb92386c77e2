import type { EvasObject } from '../../generated/classes';
import * as c from '../../generated/functions';
import type { Color } from '../../views/color';

export const TEXT_PARTS = ['selector,main_text', 'selector,sub_text'] as const;
export const CONTENT_PARTS = ['item,icon', 'item,bg_image', 'selector,icon', 'selector,content'] as const;
export const CENTER_PART = 'selector,bg_image';

/** The texts, contents and colours of an item or of a selector, by part and by state. */
export class MenuParts {
  readonly texts = new Map<string, string>();
  domain: string | null = null;
  readonly #contents = new Map<string, EvasObject>();
  readonly #colors = new Map<string, Color>();

  /** Those of the parts whose names begin so. */
  contents(prefix = ''): EvasObject[] {
    return [...this.#contents].flatMap(([key, one]) => (key.startsWith(prefix) && !one.deleted ? one : []));
  }

  content(part: string, state: number): EvasObject | null {
    const content = this.#contents.get(`${part} ${state}`);
    return content && !content.deleted ? content : null;
  }

  /** As in the library, an item's own look serves for both states until the pressed one is set. */
  setContent(part: string, state: number, content: EvasObject): void {
    this.#contents.set(`${part} ${state}`, content);
    if (part.startsWith('item,'))
      this.#contents.set(`${part} ${c.EEXT_ROTARY_SELECTOR_ITEM_STATE_PRESSED}`, content);
  }

  color(part: string, state: number): Color | undefined {
    return this.#colors.get(`${part} ${state}`);
  }

  setColor(part: string, state: number, color: Color): void {
    this.#colors.set(`${part} ${state}`, color);
  }

  /** What a part shows: its pressed look if it has one, or else its normal one. */
  look(part: string, pressed: boolean): { content: EvasObject | null; color: Color | undefined } {
    const [state, normal] = [Number(pressed), c.EEXT_ROTARY_SELECTOR_ITEM_STATE_NORMAL];
    return {
      content: this.content(part, state) ?? this.content(part, normal),
      color: this.color(part, state) ?? this.color(part, normal),
    };
  }
}
