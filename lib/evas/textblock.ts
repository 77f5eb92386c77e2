import * as check from '../../binding/runtime/checks';
import { afterEnd, attached } from '../../binding/runtime/handles';
import { setUp } from '../core/hooks';
import { getPlainText, rememberPlainText } from '../core/text-parts';
import { TextblockBase } from '../generated/classes/textblock';
import * as c from '../generated/functions';
import { blockText } from '../views/plain-text';

const DEFAULT_STYLE = "DEFAULT='font=Sans font_size=14 color=#fff wrap=mixed'";

const whole = { get: ({ markup }: Textblock) => markup };

const ownStyle = /* @__PURE__ */ attached((textblock) => {
  const style = c.evas_textblock_style_new();
  afterEnd(textblock, () => style.delete());
  return style;
});

/**
 * Formatted text of many lines, with no theme. `Label` and `Entry` are the widgets.
 *
 * @example
 * new Textblock(win, { markup: 'A <font_weight=bold>bold</font_weight> word', size: [200, 60] });
 */
export class Textblock extends TextblockBase {
  /** @internal */
  override [setUp](): void {
    this.style = DEFAULT_STYLE;
  }

  /** The default format and the tags, such as `DEFAULT='font=Sans font_size=14 color=#fff' em='+ color=#fc0'`. */
  get style(): string {
    return c.evas_object_textblock_style_get(this)?.definition ?? '';
  }

  set style(style: string) {
    check.string(style, 'Textblock.style', 'the value');
    c.evas_object_textblock_style_set(this, ownStyle(this));
    ownStyle(this).definition = style;
  }

  /** Plain text, never read as markup. */
  get text(): string {
    return getPlainText(whole, this, null);
  }

  set text(text: string) {
    this.markup = blockText.toC(text, 'Textblock.text');
    rememberPlainText(whole, this, null, text);
  }
}
