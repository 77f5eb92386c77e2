import * as c from '../../generated/constants';
import { replaced } from '../core/callbacks';
import type { Functions } from '../core/functions';
import type { Canvas, KeyGrab } from '../evas/canvas';
import type { SceneObject } from '../evas/object';
import { bubble, delivering, eventBase, hold, type KeyPress, offerToWidgets } from './events';

type Key = [
  keyname: string,
  key: string,
  text: string | null,
  compose: string | null,
  time?: number,
  code?: number,
];

const wants = ({ keyname, modifiers, notModifiers }: KeyGrab, name: string, held: number): boolean =>
  keyname === name && (modifiers === held || (modifiers & held) !== 0) && (notModifiers & held) === 0;

/** A key goes to the watcher, then to the grabs, then to what has the focus. */
export function feedKey(
  canvas: Canvas,
  down: boolean,
  ...[keyname, key, string, compose, time, keycode = 0]: Key
): void {
  const event: KeyPress = { keyname, key, string, compose, keycode, ...eventBase(canvas, time) };
  const type = down ? c.EVAS_CALLBACK_KEY_DOWN : c.EVAS_CALLBACK_KEY_UP;
  delivering(event, () => {
    if (canvas.keyWatcher?.call(down, event)) hold(event);
    const grabs = canvas.grabs.filter((grab) => wants(grab, keyname, canvas.modifiers));
    const exclusive = grabs.find((grab) => grab.exclusive);
    for (const { object } of exclusive ? [exclusive] : grabs) bubble(object, type, event);
    if (exclusive || canvas.dying) return;
    const focused = canvas.focus.object ?? canvas.window;
    bubble(focused, type, event);
    offerToWidgets(focused, type, event, (widget) => down && widget.onKey(event));
  });
}

const feed =
  (down: boolean) =>
  (canvas: Canvas, ...key: Key) =>
    feedKey(canvas, down, ...key);

const isSame = (grab: KeyGrab, keyname: string, modifiers: number, notModifiers: number): boolean =>
  grab.keyname === keyname && grab.modifiers === modifiers && grab.notModifiers === notModifiers;

export const keyFunctions: Functions = {
  canvas_keys_watch: (canvas: Canvas, fn) =>
    void (canvas.keyWatcher = replaced(canvas.keyWatcher, fn, canvas)),
  evas_event_feed_key_down: feed(true),
  evas_event_feed_key_up: feed(false),
  evas_event_feed_key_down_with_keycode: feed(true),
  evas_event_feed_key_up_with_keycode: feed(false),
  evas_object_key_grab(object: SceneObject, keyname, modifiers, notModifiers, exclusive) {
    const { grabs } = object.canvas;
    const taken =
      exclusive && grabs.some((grab) => grab.exclusive && isSame(grab, keyname, modifiers, notModifiers));
    if (taken || (modifiers !== 0 && modifiers === notModifiers)) return false;
    grabs.push({ object, keyname, modifiers, notModifiers, exclusive });
    return true;
  },
  evas_object_key_ungrab(object: SceneObject, ...key) {
    const { canvas } = object;
    const grab = canvas.grabs.find((each) => each.object === object && isSame(each, ...key));
    canvas.grabs = canvas.grabs.filter((each) => each !== grab);
  },
};
