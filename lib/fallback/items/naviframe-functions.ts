import { replaced } from '../core/callbacks';
import type { Functions } from '../core/functions';
import { kept } from '../core/properties';
import type { Widget } from '../widgets/widget';
import { Naviframe, type PageArguments } from './naviframe';
import type { Page } from './page';

function enableTitle(page: Page, enabled: boolean, animated = false): void {
  if (enabled === page.titleEnabled) return;
  page.titleEnabled = enabled;
  page.handleSignals();
  page.titleSlide.stop();
  if (enabled || !animated) page.showTitleParts();
  if (!animated) return;
  page.titleSlide.start(() => {
    page.showTitleParts();
    page.signalTheme('elm,action,title,transition,finished', 'elm');
  });
}

const restyle = (page: Page, style: string | null): void => page.restyle(style);

export const naviframeFunctions: Functions = {
  elm_naviframe_add: (parent: Widget) => new Naviframe('Naviframe', parent),
  elm_naviframe_items_get: (nav: Naviframe) => nav.items,
  naviframe_page_under_top: (nav: Naviframe) => nav.items.at(-2) ?? null,
  elm_naviframe_top_item_get: (nav: Naviframe) => nav.top,
  elm_naviframe_bottom_item_get: (nav: Naviframe) => nav.first,
  elm_naviframe_item_push: (nav: Naviframe, ...parts: PageArguments) =>
    nav.push(nav.newPage(nav.top, ...parts)),
  elm_naviframe_item_insert_before: (nav: Naviframe, next: Page, ...parts: PageArguments) =>
    nav.insertBefore(next, ...parts),
  elm_naviframe_item_insert_after: (nav: Naviframe, previous: Page, ...parts: PageArguments) =>
    nav.insertAfter(previous, ...parts),
  elm_naviframe_item_pop: (nav: Naviframe) => nav.pop(),
  elm_naviframe_item_pop_to: (page: Page) => page.nav.popTo(page),
  elm_naviframe_item_promote: (page: Page) => page.nav.promote(page),
  elm_naviframe_item_pop_cb_set: (page: Page, fn) => void (page.onPop = replaced(page.onPop, fn, page)),
  elm_naviframe_item_style_set: restyle,
  elm_naviframe_item_style_get: (page: Page) => kept<string>(page, 'elm_object_item_style'),
  elm_naviframe_item_title_enabled_set: enableTitle,
  elm_naviframe_item_title_enabled_get: (page: Page) => page.titleEnabled,
  elm_naviframe_item_title_visible_set: (page: Page, visible) => enableTitle(page, visible),
  elm_naviframe_item_title_visible_get: (page: Page) => page.titleEnabled,
};
