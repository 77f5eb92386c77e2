import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import { afterEnd, isA } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import { isResizeObject } from '../core/handover';
import type { EvasObject } from '../evas/evas-object';
import type { Elm_Win_Type } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { notInside } from '../guards/tree';
import type { Widget } from '../widgets/widget';
import type { Window } from '../widgets/window';

/** Oldest first. */
export const openWindows = new Set<Window>();
/** Called with each new window. */
export const windowWatchers = new Set<(window: Window) => void>();

export const DISPLAY_VARIABLES = ['DISPLAY', 'WAYLAND_DISPLAY', 'ELM_DISPLAY', 'ELM_ENGINE'];
const REMEDY =
  'Run it on a desktop, under `xvfb-run -a`, or with ELM_ENGINE=buffer to render without a display.';

function openWindow(open: () => Window): Window {
  const settings = DISPLAY_VARIABLES.filter((name) => process.env[name]).map(
    (name) => `${name}=${process.env[name]}`,
  );
  if (settings.length === 0 && backendName() === 'native') {
    throw new EflError(
      'ERR_EFL_NO_DISPLAY',
      `There is no display: neither DISPLAY nor WAYLAND_DISPLAY is set. ${REMEDY}`,
    );
  }
  try {
    const window = open();
    openWindows.add(window);
    afterEnd(window, () => openWindows.delete(window));
    for (const watcher of windowWatchers) watcher(window);
    return window;
  } catch (cause) {
    if (!(cause instanceof EflError && cause.code === 'ERR_EFL_FAILED')) throw cause;
    throw new EflError('ERR_EFL_NO_DISPLAY', `Cannot open a window with ${settings.join(' ')}. ${REMEDY}`, {
      cause,
    });
  }
}

export function elm_win_add(parent: Widget | null, name: string | null, type: Elm_Win_Type): Window {
  return openWindow(() => c.raw_elm_win_add(parent, name, type));
}

export function elm_win_util_standard_add(name: string | null, title: string | null): Window {
  return openWindow(() => c.raw_elm_win_util_standard_add(name, title));
}

export function elm_win_util_dialog_add(
  parent: Widget | null,
  name: string | null,
  title: string | null,
): Window {
  return openWindow(() => c.raw_elm_win_util_dialog_add(parent, name, title));
}

/** The angles that the window allows, from 0 up. */
export function elm_win_wm_rotation_available_rotations_get(obj: Window): number[] {
  check.handle(obj, ClassId.Window, 'elm_win_wm_rotation_available_rotations_get', 'obj');
  const mask = c.win_rotation_mask_get(obj);
  return [0, 90, 180, 270].filter((_, turns) => mask & (1 << turns));
}

/** EFL deletes an icon that is no image, and one that the window has already. */
export function elm_win_icon_object_set(obj: Window, icon: EvasObject | null): void {
  const site = 'elm_win_icon_object_set';
  check.handle(obj, ClassId.Window, site, 'obj');
  if (icon != null) {
    check.handle(icon, ClassId.EvasObject, site, 'icon');
    if (!isA(icon, ClassId.Image) && c.evas_object_type_get(icon) !== 'image')
      check.wrongType(icon, 'an image', site, 'icon');
    notInside(site, obj, icon);
  }
  if (icon !== c.elm_win_icon_object_get(obj)) c.raw_elm_win_icon_object_set(obj, icon);
}

/** EFL would list an object twice, and keep one entry after the object is gone. */
export function elm_win_resize_object_add(obj: Window, subobj: EvasObject): void {
  check.handle(subobj, ClassId.EvasObject, 'elm_win_resize_object_add', 'subobj');
  if (!isResizeObject(subobj) || c.elm_object_parent_widget_get(subobj) !== obj)
    c.raw_elm_win_resize_object_add(obj, subobj);
}
