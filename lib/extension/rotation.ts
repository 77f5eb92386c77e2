// Rotation: who has asked for it, and the order in which they get it.
import { afterEnd, attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import type { Eext_Rotary_Event_Direction, Eext_Rotary_Event_Info } from '../generated/c-types';
import { reachableObject } from './activation';
import { CallbackList } from './callback-list';
import { rotaryFeature } from './features';
import { followScene } from './follow';
import * as scene from './scene';
import { addLibraryCallback, injectIntoLibrary, serveLibrary } from './system-rotary';

/** Each gives false to stop the rotation. */
type Handler = (info: Eext_Rotary_Event_Info) => unknown;
type ObjectCallback = (object: EvasObject, info: Eext_Rotary_Event_Info) => unknown;

const handlers = /* @__PURE__ */ new CallbackList<{ handler: Handler }>();
/** The place that object callbacks, together, take among the handlers while there are any. */
const OBJECTS = { handler: deliverToObjects };
const objectsWithCallbacks = new Set<EvasObject>();

const callbacksOf = /* @__PURE__ */ attached((object: EvasObject) => {
  const list = new CallbackList<{ priority: number; callback: ObjectCallback }>();
  afterEnd(object, () => {
    list.clear();
    noteChange(object, false);
  });
  return list;
});

function noteChange(object: EvasObject, hasCallbacks: boolean): void {
  if (hasCallbacks && objectsWithCallbacks.size === 0) handlers.add(OBJECTS);
  if (hasCallbacks) objectsWithCallbacks.add(object);
  else if (objectsWithCallbacks.delete(object) && objectsWithCallbacks.size === 0) handlers.remove(OBJECTS);
}

/** Runs an object's callbacks, or those of one priority. A rotation ends with the object. */
function runCallbacks(object: EvasObject, info: Eext_Rotary_Event_Info, only?: number): boolean {
  const list = callbacksOf(object);
  const entries = list.entries.filter(({ priority }) => priority === (only ?? priority));
  entries.sort((a, b) => a.priority - b.priority);
  return list.every(entries, ({ callback }) => callback(object, info)) && !object.deleted;
}

function deliverToObjects(info: Eext_Rotary_Event_Info): boolean {
  for (let at = reachableObject(); at; at = scene.elm_object_parent_widget_get(at)) {
    if (objectsWithCallbacks.has(at) && !runCallbacks(at, info)) return false;
  }
  return true;
}

/** Starts a detent: runs the handlers that come before the objects, and gives the function that runs the rest. */
function runEarlyHandlers(info: Eext_Rotary_Event_Info): (() => boolean) | false {
  followScene();
  const { entries } = handlers;
  const place = entries.includes(OBJECTS) ? entries.indexOf(OBJECTS) : entries.length;
  const run = (some: typeof entries) => handlers.every(some, ({ handler }) => handler(info));
  return run(entries.slice(0, place)) && (() => run(entries.slice(place + 1)));
}

/** Whether Tizen's library delivers rotation. Ask before making any of its widgets that listen to it. */
export function usesSystemRotary(): boolean {
  if (rotaryFeature() === 'builtin') return false;
  serveLibrary(runEarlyHandlers);
  return true;
}

export function addRotaryHandler(handler: Handler): void {
  usesSystemRotary();
  handlers.add({ handler });
}

/** Removes the earliest registration of `handler`. */
export function removeRotaryHandler(handler: Handler): void {
  handlers.remove(handlers.entries.find((entry) => entry.handler === handler));
}

export function removeRotaryHandlers(): void {
  for (const entry of handlers.entries) if (entry !== OBJECTS) handlers.remove(entry);
}

export function addRotaryCallback(object: EvasObject, priority: number, callback: ObjectCallback): void {
  if (usesSystemRotary()) addLibraryCallback(object, priority, runCallbacks);
  callbacksOf(object).add({ priority, callback });
  noteChange(object, true);
}

/** Removes the earliest registration of `callback`. */
export function removeRotaryCallback(object: EvasObject, callback: ObjectCallback): void {
  const list = callbacksOf(object);
  list.remove(list.entries.find((entry) => entry.callback === callback));
  noteChange(object, list.entries.length > 0);
}

/** Whether a detent would reach anyone now. */
export function isRotationWanted(): boolean {
  followScene();
  return reachableObject() !== null || handlers.entries.some((entry) => entry !== OBJECTS);
}

/** Sends one detent down the path that a bezel's would take. Resolves once its callbacks have run. */
export async function injectDetent(
  direction: Eext_Rotary_Event_Direction,
  time_stamp: number = Math.floor(performance.now()) >>> 0,
): Promise<void> {
  const info = { direction, time_stamp };
  if (usesSystemRotary()) return injectIntoLibrary(info);
  const runLateHandlers = runEarlyHandlers(info);
  if (runLateHandlers && deliverToObjects(info)) runLateHandlers();
}
