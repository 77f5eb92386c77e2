import * as check from '../../binding/runtime/checks';
import { afterEnd, isLive } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Elm_Xdnd_Action } from '../generated/c-types';
import type { DragAction } from '../generated/class-types';
import { Elm_Sel_Format_values, Elm_Xdnd_Action_values } from '../generated/enums';
import * as c from '../generated/functions';
import type { Widget } from '../widgets/widget';
import type { Window } from '../widgets/window';
import type { ContentFormat, SelectionData } from './formats';
import { checkOptionalCallbacks } from './optional-callbacks';

export interface StartDragOptions {
  /** Plain `'text'` unless given. */
  format?: Exclude<ContentFormat, 'image'>;
  /** `'copy'` unless given. */
  action?: DragAction;
  /** Makes what follows the pointer, in the window that is given, and sizes it. */
  icon?: (window: Window) => EvasObject;
}

export interface DropEvent {
  /** Where in the target it was dropped. */
  x: number;
  y: number;
  /** Files come as their paths, one to a line. */
  text: string;
  data: Buffer;
  action: DragAction;
}

export interface DropOptions {
  /** Plain `'text'` unless given. */
  format?: ContentFormat;
  onEnter?: () => void;
  onMove?: (x: number, y: number) => void;
  onLeave?: () => void;
  onDrop: (event: DropEvent) => void;
}

/**
 * Drags `text` out of a widget. Call it while the button is down. Resolves with whether it was taken.
 *
 * @example
 * parent.on('mouse,down', () => void startDrag(parent, 'Some text'));
 */
export function startDrag(source: Widget, text: string, options: StartDragOptions = {}): Promise<boolean> {
  check.record(options, 'startDrag', 'options');
  const format = Elm_Sel_Format_values.toC([options.format ?? 'text'], 'startDrag');
  const action = Elm_Xdnd_Action_values.toC(options.action ?? 'copy', 'startDrag');
  let finish: (accepted: boolean) => void;
  const ended = new Promise<boolean>((resolve) => (finish = resolve));
  c.elm_drag_start(source, format, text, action, options.icon, null, (_, accepted) => finish(accepted));
  return ended.finally(afterEnd(source, () => finish(false)));
}

/**
 * Lets an object take drops, from this application or another. Gives the function that stops it.
 *
 * @example
 * acceptDrops(parent, { onDrop: ({ text }) => console.log(text) });
 */
export function acceptDrops(target: EvasObject, options: DropOptions): () => void {
  const site = 'acceptDrops';
  check.record(options, site, 'options');
  const { onEnter, onMove, onLeave, onDrop } = options;
  checkOptionalCallbacks(site, { onEnter, onMove, onLeave });
  check.callback(onDrop, site, 'onDrop');
  const format = Elm_Sel_Format_values.toC([options.format ?? 'text'], site);
  const callbacks = [
    () => onEnter?.(),
    () => onLeave?.(),
    (_: unknown, x: number, y: number) => onMove?.(x, y),
    (_: unknown, { x, y, data, action }: SelectionData) =>
      onDrop({
        x,
        y,
        data,
        text: data.toString(),
        action: Elm_Xdnd_Action_values.toClass(action as Elm_Xdnd_Action),
      }),
  ] as const;
  c.elm_drop_target_add(target, format, ...callbacks);
  return () => void (isLive(target) && c.elm_drop_target_del(target, format, ...callbacks));
}
