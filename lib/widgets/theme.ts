import { setUp } from '../core/hooks';
import { requireEdjeFile } from '../custom/edje-files';
import { locate } from '../files/paths';
import { ThemeBase } from '../generated/classes/theme';
import * as c from '../generated/functions';

function themeFile(file: string | URL, site: string): string {
  const path = locate(file, site);
  requireEdjeFile(path);
  return path;
}

/** EFL restyles only the windows that have the theme, and misses a widget that has it within another window. */
function restyle(theme: Theme): void {
  if (theme !== Theme.default) Theme.default.flush();
}

/**
 * The files in which widgets find their looks. A new theme falls back on the default one.
 *
 * @example
 * Theme.default.addExtension('styles.edc');
 * new Button(win, { text: 'Delete', style: 'danger' });
 */
export class Theme extends ThemeBase {
  /** The theme of every widget that was given no other. */
  static get default(): Theme {
    return c.elm_theme_default_get();
  }

  /** The names of the themes that are installed, for `searchOrder`. */
  static get installed(): string[] {
    return c.elm_theme_name_available_list_new();
  }

  /** @internal */
  override [setUp](): void {
    this.base = Theme.default;
  }

  /** Adds an .edj or .edc with new styles. It is searched after the theme's own files, and before its `base`. */
  addExtension(file: string | URL): void {
    c.elm_theme_extension_add(this, themeFile(file, 'Theme.addExtension'));
    restyle(this);
  }

  removeExtension(file: string | URL): void {
    c.elm_theme_extension_del(this, locate(file, 'Theme.removeExtension'));
    restyle(this);
  }

  /** Adds an .edj or .edc whose groups replace the theme's own. */
  addOverlay(file: string | URL): void {
    c.elm_theme_overlay_add(this, themeFile(file, 'Theme.addOverlay'));
    restyle(this);
  }

  removeOverlay(file: string | URL): void {
    c.elm_theme_overlay_del(this, locate(file, 'Theme.removeOverlay'));
    restyle(this);
  }

  /** Names or paths of the themes to look in, joined by colons, such as `'mine:default'`. */
  get searchOrder(): string {
    return c.elm_theme_get(this);
  }

  set searchOrder(order: string) {
    c.elm_theme_set(this, order);
  }
}
