import { basename } from 'node:path';
import { attached } from '../../binding/runtime/handles';
import type { Props } from '../core/construct';
import { create, setUp } from '../core/hooks';
import type { EvasObject } from '../evas/evas-object';
import { WindowBase } from '../generated/classes/window';
import * as c from '../generated/functions';

const filling = /* @__PURE__ */ attached((): { content: EvasObject | null } => ({ content: null }));

/**
 * A top-level window. It keeps the process alive until it is closed or deleted.
 *
 * @example
 * const win = new Window({ title: 'Notes', size: [360, 640] });
 * win.content = new Label(win, { text: 'Hello' });
 * win.show();
 */
export class Window extends WindowBase {
  constructor(props?: Props<Window>) {
    super(undefined, props);
  }

  /** @internal */
  static override [create](): Window {
    return c.elm_win_util_standard_add(basename(process.argv[1] ?? 'node-efl').replace(/\.\w+$/, ''), '');
  }

  /** @internal */
  override [setUp](): void {
    this.autoDelete = true;
  }

  /** The object that fills the window. Setting it deletes the one before. */
  override get content(): EvasObject | null {
    const { content } = filling(this);
    return content && !content.deleted && content.parent === this ? content : null;
  }

  override set content(content: EvasObject | null) {
    const previous = this.content;
    if (content === previous) return;
    if (content !== null) {
      this.addResizeObject(content);
      content.weight = [c.EVAS_HINT_EXPAND, c.EVAS_HINT_EXPAND];
    }
    filling(this).content = content;
    previous?.delete();
  }
}
