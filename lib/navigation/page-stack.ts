import { callListener } from '../../binding/runtime/errors';
import { afterEnd, attached, type Handle, isEnding } from '../../binding/runtime/handles';
import type { Naviframe, NaviframeItem } from '../generated/classes';
import * as c from '../generated/functions';
import { focusCallbacksRunning, isFilling } from '../items/activity';

// EFL does not say whether a naviframe is in transition, and drops a pop that comes during a push. So every
// page, however it was made, reports here, and pops wait their turn.

interface PageState {
  /** `'popped'` is off the stack for the classes, and waits its turn to slide out. */
  stage: 'stacked' | 'asking' | 'popped' | 'sliding out';
  onPop: ((page: NaviframeItem) => unknown) | null;
}

export const pageState = /* @__PURE__ */ attached((): PageState => ({ stage: 'stacked', onPop: null }));

export const isSlidingOut = (item: Handle): boolean => pageState(item).stage === 'sliding out';

export const isPopped = (page: NaviframeItem): boolean =>
  pageState(page).stage === 'popped' || isSlidingOut(page);

const busyStacks = new Set<PageStack>();

/** Whether any naviframe is in transition, or has pops waiting. */
export const anyNaviframeInTransition = (): boolean => busyStacks.size > 0;

class PageStack {
  /** The page that a push or a pop is bringing into view. */
  #arriving: NaviframeItem | null = null;
  #arrivingByPush = false;
  /** Those that were running when the outermost change began. They asked for it, and so do not interrupt it. */
  #focusCallbacksBefore: number | null = null;
  /** EFL has these off its stack while it promotes them. */
  readonly rising = new Set<NaviframeItem>();
  /** EFL is walking its stack, to delete the pages above one. */
  unwinding = false;
  readonly #leaving = new Set<NaviframeItem>();
  readonly #waitingPops = new Map<NaviframeItem, () => void>();
  readonly #onRest: (() => void)[] = [];

  constructor(private readonly nav: Naviframe) {
    c.evas_object_smart_callback_add(nav, 'transition,finished', (_, page) => {
      if (page === this.#arriving) this.#arriving = null;
      this.#advanceSoon();
    });
    afterEnd(nav, () => {
      this.#arriving = null;
      this.#leaving.clear();
      this.#advanceSoon();
    });
  }

  get busy(): boolean {
    return this.#moving || this.#waitingPops.size > 0;
  }

  get #moving(): boolean {
    return this.#arriving !== null || this.#leaving.size > 0;
  }

  /** The pages that have not been popped, from the bottom up. */
  get pages(): NaviframeItem[] {
    return c.elm_naviframe_items_get(this.nav).filter((page) => page && !isPopped(page));
  }

  get top(): NaviframeItem | null {
    const top = c.elm_naviframe_top_item_get(this.nav);
    return top && isPopped(top) ? (this.pages.at(-1) ?? null) : top;
  }

  /** Whether EFL would ignore a pop now. */
  get blocksPop(): boolean {
    return this.#arrivingByPush && this.#arriving === c.elm_naviframe_top_item_get(this.nav);
  }

  /** Whether this is a listener that EFL may have called half-way through its work on the pages. */
  get isInterrupted(): boolean {
    const harmless = this.#focusCallbacksBefore ?? (this.#moving ? 0 : Infinity);
    return (
      this.unwinding || this.rising.size > 0 || focusCallbacksRunning() > harmless || isFilling(this.nav)
    );
  }

  /** Runs a call that has EFL add, move or delete pages. */
  change<Result>(call: () => Result): Result {
    const outer = this.#focusCallbacksBefore;
    this.#focusCallbacksBefore ??= this.#moving ? 0 : focusCallbacksRunning();
    try {
      return call();
    } finally {
      this.#focusCallbacksBefore = outer;
    }
  }

  add(page: NaviframeItem): void {
    c.raw_elm_naviframe_item_pop_cb_set(page, () => this.#letEflPop(page));
    afterEnd(page, () => {
      if (page === this.#arriving) this.#arriving = null;
      this.#leaving.delete(page);
      this.#advanceSoon();
    });
  }

  /** Notes that `page` has begun to slide in over another. */
  pushed(page: NaviframeItem): void {
    if (page.deleted) return;
    this.#arriving = page;
    this.#arrivingByPush = true;
    busyStacks.add(this);
  }

  /** For a change that stops a page's animation. EFL would wait for its end for ever. */
  interrupted(page: NaviframeItem): void {
    if (page === this.#arriving) c.elm_object_item_signal_emit(page, 'elm,action,show,finished', 'elm');
    if (this.#leaving.has(page)) c.elm_object_item_signal_emit(page, 'elm,action,popped,finished', 'elm');
  }

  /** Resolves when the transitions under way have ended, or the naviframe has. */
  rest(): Promise<void> {
    return new Promise((resolve) => (this.#moving ? this.#onRest.push(resolve) : resolve()));
  }

  /** Calls the page's pop callback. False if that vetoes, or is running already. */
  mayPop(page: NaviframeItem): boolean {
    const state = pageState(page);
    if (state.stage !== 'stacked') return false;
    state.stage = 'asking';
    const allowed = !state.onPop || callListener(state.onPop, page) !== false;
    state.stage = 'stacked';
    return allowed;
  }

  /** Takes a page off the stack now, and slides it out as soon as EFL can. Resolves when it has gone. */
  remove(page: NaviframeItem): Promise<void> {
    pageState(page).stage = 'popped';
    return new Promise((resolve) => {
      const mustWait = this.busy;
      this.#waitingPops.set(page, resolve);
      busyStacks.add(this);
      if (this.isInterrupted) this.#advanceSoon();
      else if (!mustWait) this.#advance();
    });
  }

  /** EFL asks this on each pop that it does not ignore, whoever began it. */
  #letEflPop(page: NaviframeItem): boolean {
    this.unwinding = false;
    if (pageState(page).stage !== 'popped' && !this.mayPop(page)) return false;
    // EFL assumes that the callback left the page alive and on top.
    if (isEnding(page) || isEnding(this.nav)) return false;
    if (this.isInterrupted || c.elm_naviframe_top_item_get(this.nav) !== page) {
      pageState(page).stage = 'popped';
      queueMicrotask(() => void this.remove(page));
      return false;
    }
    pageState(page).stage = 'sliding out';
    this.#leaving.add(page);
    this.#arriving = c.naviframe_page_under_top(this.nav);
    this.#arrivingByPush = false;
    busyStacks.add(this);
    return true;
  }

  /** Later, because EFL is in the middle of changing its stack when it reports. */
  #advanceSoon(): void {
    // Cheaper than queueMicrotask, which makes an AsyncResource each time.
    if (busyStacks.has(this)) void Promise.resolve().then(() => this.#advance());
  }

  #advance(): void {
    while (!this.#moving) {
      for (const resolve of this.#onRest.splice(0)) resolve();
      const [next] = this.#waitingPops;
      if (!next) return void busyStacks.delete(this);
      const [page, resolve] = next;
      this.#waitingPops.delete(page);
      if (!isEnding(page) && !isEnding(this.nav)) {
        // A page that has been covered since it was popped goes unseen.
        if (page === c.elm_naviframe_top_item_get(this.nav)) c.elm_naviframe_item_pop(this.nav);
        else page.delete();
      }
      this.#onRest.push(resolve);
    }
  }
}

export const stackOf = /* @__PURE__ */ attached((nav: Naviframe) => new PageStack(nav));

export const naviframeOf = (page: NaviframeItem): Naviframe =>
  c.elm_object_item_widget_get(page) as Naviframe;
