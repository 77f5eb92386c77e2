import * as c from '../../generated/constants';
import type { Functions } from '../core/functions';
import { later } from '../core/loop';
import { keep, kept } from '../core/properties';
import { remove } from '../core/thing';
import { Canvas } from '../evas/canvas';
import { SceneObject } from '../evas/object';
import { Packer } from '../evas/packer';
import type { KeyPress } from '../input/events';
import { Menu } from '../items/menus';
import { FocusManager } from './focus-manager';
import { Widget } from './widget';

const PROFILES = 'elm_win_available_profiles';

/** The shown windows, the one with the focus last. */
const shown: Window[] = [];

function moveWindowFocus(): void {
  const wanted = shown.at(-1);
  for (const window of [...shown]) if (window !== wanted) window.setActive(false);
  wanted?.setActive(true);
}

export class Window extends Widget {
  /** Holds the resize objects. As in EFL it lies in a frame, and neither is a member of the window. */
  readonly box: Packer;
  rotationMask = 0;
  mainMenu: Menu | undefined;
  readonly #frame: SceneObject;

  constructor(parent: Widget | null, name: string | null, type: number, title: string | null = null) {
    super('Window', new Canvas());
    this.canvas.window = this;
    this.canvas.focus.manager = this.focusManager = new FocusManager(this);
    this.eoParent = parent;
    this.#frame = new SceneObject('Edje', this.canvas);
    this.box = new Packer('EvasBox', this.canvas);
    this.#frame.addMember(this.box);
    this.#frame.visible = this.box.visible = true;
    keep(this, 'elm_win_name', name ?? '');
    keep(this, 'elm_win_type', type);
    keep(this, 'elm_win_title', title ?? '');
  }

  override setVisible(visible: boolean): void {
    if (visible === this.visible) return;
    super.setVisible(visible);
    if (visible) return this.activate();
    remove(shown, this);
    if (!this.dying) this.setActive(false);
    later(moveWindowFocus);
  }

  activate(): void {
    if (!this.visible) return;
    remove(shown, this);
    shown.push(this);
    later(moveWindowFocus);
  }

  setActive(active: boolean): void {
    const { focus } = this.canvas;
    if (focus.active === active) return;
    focus.active = active;
    if (active && !focus.widget) focus.give(this);
    for (const callback of this.canvas.events.of(
      active ? c.EVAS_CALLBACK_CANVAS_FOCUS_IN : c.EVAS_CALLBACK_CANVAS_FOCUS_OUT,
    ))
      callback.call(this.canvas, null, null, null);
    this.emit(active ? 'focus,in' : 'focus,out');
    this.emit(active ? 'focused' : 'unfocused');
  }

  addResizeObject(object: SceneObject): void {
    this.adopt(object);
    this.box.pack(object);
  }

  override onKey({ keyname, modifiers }: KeyPress): boolean {
    return keyname === 'Tab' && this.canvas.focus.manager.step(modifiers.shift ? -1 : 1);
  }

  protected override deleteParts(): void {
    this.box.delete();
    super.deleteParts();
  }

  protected override tearDown(): void {
    super.tearDown();
    this.#endCanvas();
    for (const object of this.canvas.everything()) object.delete();
  }

  override retire(): void {
    super.retire();
    this.#endCanvas();
  }

  /** What is left on the canvas goes with no events. */
  #endCanvas(): void {
    for (const object of this.canvas.everything()) object.endWrapper();
    this.canvas.endWrapper();
    this.canvas.dying = true;
  }
}

const withSignal = (stem: string, on: string, off: string) => (window: Window, value: boolean) => {
  if (value === (window.values?.get(stem) ?? false)) return;
  keep(window, stem, value);
  later(() => window.emit(value ? on : off));
};

function rotate(window: Window, degrees: number): void {
  const angle = ((degrees % 360) + 360) % 360;
  if (angle === (window.values?.get('elm_win_rotation') ?? 0)) return;
  keep(window, 'elm_win_rotation', angle);
  window.emit('rotation,changed');
}

export const windowFunctions: Functions = {
  elm_win_add: (parent: Widget | null, name, type) => new Window(parent, name, type),
  elm_win_util_standard_add: (name, title) => new Window(null, name, c.ELM_WIN_BASIC, title),
  elm_win_util_dialog_add: (parent: Widget | null, name, title) =>
    new Window(parent, name, c.ELM_WIN_DIALOG_BASIC, title),
  elm_win_get: (object: SceneObject) => object.canvas.window,
  elm_win_name_get: (window: Window) => window.values?.get('elm_win_name') as string,
  elm_win_type_get: (window: Window) => window.values?.get('elm_win_type') as never,
  elm_win_resize_object_add: (window: Window, object: SceneObject) => window.addResizeObject(object),
  elm_win_resize_object_del(window: Window, object: SceneObject) {
    window.disown(object);
    if (object.smartParent === window.box) object.leaveContainer();
  },
  elm_win_main_menu_get: (window: Window) => (window.mainMenu ??= new Menu('Menu', window)),
  elm_win_icon_object_get: (window: Window) =>
    (window.values?.get('elm_win_icon_object') as SceneObject) ?? null,
  elm_win_wm_rotation_available_rotations_set: (window: Window, angles) =>
    void (window.rotationMask = angles.reduce((mask, angle) => mask | (1 << (angle / 90)), 0)),
  elm_win_available_profiles_set: (window: Window, names) => keep(window, PROFILES, names),
  elm_win_available_profiles_get: (window: Window) => kept<string[]>(window, PROFILES),
  win_rotation_mask_get: (window: Window) => window.rotationMask,
  // There is no window manager to route keys.
  elm_win_keygrab_set: () => false,
  elm_win_keygrab_unset: () => false,
  elm_win_activate: (window: Window) => window.activate(),
  elm_win_focus_get: (window: Window) => window.canvas.focus.active,
  elm_win_rotation_set: rotate,
  elm_win_rotation_with_resize_set: rotate,
  elm_win_fullscreen_set: withSignal('elm_win_fullscreen', 'fullscreen', 'unfullscreen'),
  elm_win_maximized_set: withSignal('elm_win_maximized', 'maximized', 'unmaximized'),
  elm_win_iconified_set: withSignal('elm_win_iconified', 'iconified', 'normal'),
};
