import { resolve } from 'node:path';
import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { release } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import type { Theme } from '../widgets/theme';
import type { Widget } from '../widgets/widget';
import { compiledFile, givenFile } from './edje-files';

const made = new WeakSet<Theme>();

/** A freed theme lingers while something uses it, then goes without notice. So it is never handed out again. */
function unlessFreed(theme: Theme | null): Theme | null {
  if (!theme || made.has(theme) || theme === c.elm_theme_default_get()) return theme;
  release(theme);
  return null;
}

export function notDefaultTheme(site: string, theme: Theme): void {
  if (theme === c.elm_theme_default_get())
    throw new EflError('ERR_EFL_INVALID_STATE', `${site}: the default theme cannot be deleted`);
}

/** EFL recurses for ever on a theme that falls back on itself. */
export function noThemeCycle(site: string, theme: Theme | null, base: Theme | null): void {
  const standard = c.elm_theme_default_get();
  const chain: Theme[] = [];
  for (let at: Theme | null = base ?? standard; at; at = c.raw_elm_theme_ref_get(at)) chain.push(at);
  chain.forEach(unlessFreed);
  if (chain.includes(theme ?? standard)) throw new RangeError(`${site}: a theme cannot be based on itself`);
}

export function elm_theme_new(): Theme {
  const theme = c.raw_elm_theme_new();
  made.add(theme);
  return theme;
}

/** EFL's own leaves a pointer unset in each file's record, and frees it later. */
export function elm_theme_copy(th: Theme | null, thdst: Theme | null): void {
  const site = 'elm_theme_copy';
  check.optionalHandle(th, ClassId.Theme, site, 'th');
  check.optionalHandle(thdst, ClassId.Theme, site, 'thdst');
  noThemeCycle(site, thdst, th);
  for (const item of c.raw_elm_theme_overlay_list_get(thdst)) c.raw_elm_theme_overlay_del(thdst, item);
  for (const item of c.raw_elm_theme_extension_list_get(thdst)) c.raw_elm_theme_extension_del(thdst, item);
  c.elm_theme_set(thdst, c.elm_theme_get(th));
  // A new overlay goes first.
  for (const item of c.raw_elm_theme_overlay_list_get(th).reverse()) c.raw_elm_theme_overlay_add(thdst, item);
  for (const item of c.raw_elm_theme_extension_list_get(th)) c.raw_elm_theme_extension_add(thdst, item);
  const base = elm_theme_ref_get(th);
  if (base) c.elm_theme_ref_set(thdst, base);
}

export function elm_theme_ref_get(th: Theme | null): Theme | null {
  return unlessFreed(c.raw_elm_theme_ref_get(th));
}

export function elm_object_theme_get(obj: Widget): Theme | null {
  return unlessFreed(c.raw_elm_object_theme_get(obj));
}

/** The name that EFL has for an item: an .edc may have changed, or gone, since it was added. */
const listedAs = (items: string[], item: string): string =>
  items.find(
    (one) => typeof item === 'string' && one !== givenFile(one) && resolve(givenFile(one)) === resolve(item),
  ) ?? item;

export function elm_theme_overlay_add(th: Theme | null, item: string): void {
  c.raw_elm_theme_overlay_add(th, compiledFile(item));
}

export function elm_theme_overlay_del(th: Theme | null, item: string): void {
  c.raw_elm_theme_overlay_del(th, listedAs(c.raw_elm_theme_overlay_list_get(th), item));
}

export function elm_theme_overlay_list_get(th: Theme | null): string[] {
  return c.raw_elm_theme_overlay_list_get(th).map(givenFile);
}

export function elm_theme_extension_add(th: Theme | null, item: string): void {
  c.raw_elm_theme_extension_add(th, compiledFile(item));
}

export function elm_theme_extension_del(th: Theme | null, item: string): void {
  c.raw_elm_theme_extension_del(th, listedAs(c.raw_elm_theme_extension_list_get(th), item));
}

export function elm_theme_extension_list_get(th: Theme | null): string[] {
  return c.raw_elm_theme_extension_list_get(th).map(givenFile);
}
