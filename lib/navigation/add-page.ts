import * as check from '../../binding/runtime/checks';
import { assignProps, type Props } from '../core/construct';
import type { PageArguments } from '../custom/naviframe';
import type { EvasObject } from '../evas/evas-object';
import { claimRotation } from '../extension/follow';
import { ClassId } from '../generated/class-ids';
import type { Naviframe, NaviframeItem } from '../generated/classes';
import * as c from '../generated/functions';
import { plainText } from '../views/plain-text';
import { stackOf } from './page-stack';

/** Any of a page's writable properties, such as `title`, `previousButton`, `style` and `onPop`. */
export type PageOptions = Omit<Props<NaviframeItem>, 'content'> & {
  /** Gets rotation whenever this page is the one in view. */
  rotary?: EvasObject;
};

type Add = (...page: PageArguments) => NaviframeItem;

/** EFL's own button works once. If that is during a push, which ignores it, the page could never be left. */
function mendBackButton(nav: Naviframe, page: NaviframeItem, button: EvasObject): void {
  let spent = false;
  c.raw_evas_object_smart_callback_add(button, 'clicked', () => {
    if (page.deleted || nav.topItem !== page || page.previousButton !== button) return;
    spent ||= stackOf(nav).blocksPop;
    if (spent) void nav.pop();
  });
}

/** Makes a page with `add` and gives it the options. A bad option leaves no page, and deletes no object. */
export function addPage(
  site: string,
  nav: Naviframe,
  content: EvasObject | null,
  options: PageOptions,
  add: Add,
): NaviframeItem {
  check.record(options, site, 'options');
  const { title, previousButton = null, nextButton = null, style = null, rotary, ...props } = options;
  if (rotary !== undefined) check.handle(rotary, ClassId.EvasObject, site, 'rotary');
  const markup = title === undefined ? null : plainText.toC(title, site);
  const page = add(markup, previousButton, nextButton, content, style);
  try {
    // Setting the title again lets it read back exactly.
    assignProps(page, { title: markup === title ? undefined : title, ...props });
  } catch (error) {
    const parts = { default: content, prev_btn: previousButton, next_btn: nextButton, icon: props.icon };
    for (const [name, part] of Object.entries(parts)) if (part) page.unsetPartContent(name);
    page.delete();
    throw error;
  }
  const backButton = previousButton ? null : page.previousButton;
  if (backButton) mendBackButton(nav, page, backButton);
  if (rotary) claimRotation(rotary);
  return page;
}
