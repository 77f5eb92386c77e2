import * as check from '../../binding/runtime/checks';

const MAX_NAME_BYTES = 200;
const MAX_TEXT_LENGTH = 1000;

/** EFL makes a path of the name, and may write or remove whatever is there. */
export function plainName(site: string, name: string | null): void {
  if (name === null) return;
  if (/^\.{0,2}$|\//.test(name) || Buffer.byteLength(name) > MAX_NAME_BYTES) {
    check.outOfRange(
      name,
      `a file name of at most ${MAX_NAME_BYTES} bytes, with no folder`,
      site,
      'the name',
    );
  }
}

/** EFL copies the text to the stack. */
export function shortText(site: string, text: string | null): void {
  if (text !== null && text.length > MAX_TEXT_LENGTH)
    check.outOfRange(text.length, `at most ${MAX_TEXT_LENGTH} long`, site, 'the text');
}

const MAX_NAME_LIST_LENGTH = 4096;

/** Fontconfig and Elementary hold the loop for many seconds over the longest string. */
export function nameList(site: string, names: string | null): void {
  if (names !== null && names.length > MAX_NAME_LIST_LENGTH)
    throw new RangeError(`${site}: the name of a font or a theme is at most ${MAX_NAME_LIST_LENGTH} long`);
}

const MAX_TOOLTIP_STYLE_BYTES = 90;

/** EFL prints it into a buffer of 100 bytes when the tooltip is shown. */
export function tooltipStyle(site: string, style: string | null): void {
  if (style && Buffer.byteLength(style) > MAX_TOOLTIP_STYLE_BYTES)
    throw new RangeError(`${site}: a tooltip's style is at most ${MAX_TOOLTIP_STYLE_BYTES} bytes long`);
}
