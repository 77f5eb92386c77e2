import { basename } from 'node:path';
import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import type { Props } from '../core/construct';
import { create, setUp } from '../core/hooks';
import type { EvasObject } from '../evas/evas-object';
import type { WindowType } from '../generated/class-types';
import type { Menu } from '../generated/classes';
import { WindowBase } from '../generated/classes/window';
import { Elm_Win_Type_values } from '../generated/enums';
import * as c from '../generated/functions';
import type { Widget } from './widget';

/** What can only be chosen when a window is made. */
interface Creation {
  /** `'basic'`, or `'dialog-basic'` if it has a `parent`. */
  type?: WindowType;
  /** Also its `wmName`, which is otherwise the program's file name. */
  name?: string | null;
  /** The window manager keeps it above this widget's window. */
  parent?: Widget | null;
  /** False leaves out the theme's background, as `alpha` and `shaped` need. */
  background?: boolean;
}

export type WindowProps = Props<Window> & Creation;

const filling = /* @__PURE__ */ attached((): { content: EvasObject | null } => ({ content: null }));

const programName = (): string => basename(process.argv[1] ?? 'node-efl').replace(/\.\w+$/, '');

function openWindow({ parent = null, name, background = true, ...creation }: Creation): Window {
  const type = creation.type ?? (parent ? 'dialog-basic' : 'basic');
  const wmName = name ?? programName();
  if (type === 'inlined-image' && !parent) throw new TypeError("Window: an 'inlined-image' needs a parent");
  if (check.bool(background, 'Window', 'background')) {
    if (type === 'basic' && !parent) return c.elm_win_util_standard_add(wmName, '');
    if (type === 'dialog-basic') return c.elm_win_util_dialog_add(parent, wmName, '');
  }
  const window = c.elm_win_add(parent, wmName, Elm_Win_Type_values.toC(type, 'Window.type'));
  if (background) window.addResizeObject(c.elm_bg_add(window).set({ expand: true, visible: true }));
  return window;
}

/**
 * A top-level window. It keeps the process alive until it is closed or deleted.
 *
 * @example
 * const win = new Window({ title: 'Notes', size: [360, 640] });
 * win.content = new Label(win, { text: 'Hello' });
 * win.show();
 */
export class Window extends WindowBase {
  constructor(props: WindowProps = {}) {
    check.record(props, 'Window', 'props');
    const { type, parent, background, ...rest } = props;
    super({ type, parent, background, name: rest.name } satisfies Creation, rest);
  }

  /** @internal */
  static override [create](creation: Creation): Window {
    return openWindow(creation);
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

  /** The angles, in degrees, to which a device's window manager may turn it. */
  get availableRotations(): number[] {
    return c.elm_win_wm_rotation_available_rotations_get(this);
  }

  set availableRotations(rotations: readonly number[]) {
    c.elm_win_wm_rotation_available_rotations_set(this, rotations as number[]);
  }

  /** The configuration profiles that it can be shown in. */
  get availableProfiles(): string[] {
    return c.elm_win_available_profiles_get(this);
  }

  set availableProfiles(profiles: readonly string[]) {
    c.elm_win_available_profiles_set(this, profiles as string[]);
  }

  /** Does what its close button does: sends `delete,request`, then follows `autoHide` and `autoDelete`. */
  close(): void {
    if (this.deleted) return;
    const { autoDelete } = this;
    c.evas_object_smart_callback_call(this, 'delete,request');
    if (!this.deleted && this.autoHide) this.hide();
    if (autoDelete) this.delete();
  }

  /** Moves it to the middle of the screen. */
  center(horizontally = true, vertically = true): void {
    c.elm_win_center(this, horizontally, vertically);
  }

  /** Gives its menu bar, which the first call adds. */
  menuBar(): Menu {
    return c.elm_win_main_menu_get(this);
  }
}
