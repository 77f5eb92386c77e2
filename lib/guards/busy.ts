// What EFL is in the middle of, below the callback that is running.
import { insideCallback, objectsCallingBack } from '../../binding/runtime/closures';
import { EflError } from '../../binding/runtime/errors';
import { type Handle, isA, isLive } from '../../binding/runtime/handles';
import { backendName } from '../core/backend';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import { isDroppingRow, isReplacingContent, servingRows } from '../items/activity';
import type { Item } from '../widgets/item';
import { holderOf } from './tree';

/** What lies between `widget` and each of `objects` that is inside it, those objects included. */
function pathsTo(widget: Handle, objects: Handle[]): EvasObject[] {
  return objects.flatMap((object) => {
    if (!isLive(object)) return [];
    const path: EvasObject[] = [];
    let at = isA(object, ClassId.Item) ? c.item_widget(object as Item) : (object as EvasObject | null);
    for (; at && at !== widget && isA(at, ClassId.EvasObject); at = holderOf(at)) path.push(at);
    return at === widget ? path : [];
  });
}

/** What `widget` must not delete before EFL has returned. */
export const contentInUse = (widget: Handle): EvasObject[] =>
  pathsTo(widget, [...objectsCallingBack(), ...servingRows]);

/** Before a change that may make EFL delete content, which has to outlast its own callbacks. */
export function holdBusyContent(widget: Handle): void {
  if (insideCallback()) for (const content of contentInUse(widget)) c.object_hold(content);
}

function refuse(site: string, activity: string): never {
  throw new EflError('ERR_EFL_INVALID_STATE', `${site}: not while ${activity}. Do it from queueMicrotask().`);
}

/** A container walks its list of children as it places them. Those that a call `deletes` stay in it for now. */
export function notPlacing(site: string, container: EvasObject, deletes = false): void {
  if (deletes || !insideCallback() || backendName() !== 'native') return;
  const isLayingOut = c.evas_smart_objects_calculating_get(c.evas_object_evas_get(container));
  if (isLayingOut && pathsTo(container, objectsCallingBack()).length > 0)
    refuse(site, 'the container is placing its children');
}

export const isRealizing = (list: EvasObject): boolean =>
  objectsCallingBack(['smart\0realized']).includes(list);

/** A genlist measures the neighbours of a new row, and would give a second view to one that is half made. */
export function notDroppingRow(site: string, list: EvasObject): void {
  if (isDroppingRow(list) && isA(list, ClassId.Genlist))
    refuse(site, 'the list is dropping a row or its content');
}

/** A genlist walks its rows as it makes and drops their views, and their content. */
export function notPlacingRows(site: string, list: EvasObject): void {
  if (isRealizing(list) || isDroppingRow(list)) refuse(site, 'the list is placing its rows');
}

/** A ctxpopup would add the item to the list that it is deleting. */
export function notReplacingContent(site: string, widget: EvasObject): void {
  if (isReplacingContent(widget)) refuse(site, 'its content is being replaced');
}

/** A sorted insertion is searching the list that another would change. */
export function notComparing(site: string, widget: Handle): void {
  if (objectsCallingBack(['compare']).includes(widget)) refuse(site, 'its items are being compared');
}

/** A new format frees the text that the running one is to fill. */
export function notFormatting(site: string, widget: Handle): void {
  if (objectsCallingBack(['units', 'indicator']).includes(widget)) refuse(site, 'it is formatting its value');
}

/** A radio sends `changed` as EFL walks its group, and goes on from its place there. */
export function notChanging(site: string, radio: Handle): void {
  if (objectsCallingBack(['smart\0changed']).includes(radio)) refuse(site, 'the radio is sending `changed`');
}

const MAX_RESELECTIONS = 100;
const reselections = new Map<Item, number>();

/** A list unselects its items until none is selected, which an `unselected` listener can put off for ever. */
export function notInsisting(site: string, item: Item, selected: boolean): void {
  if (!selected || !insideCallback()) return;
  if (!objectsCallingBack(['smart\0unselected']).includes(c.item_widget(item) as Handle)) return;
  if (reselections.size === 0) process.nextTick(() => reselections.clear());
  const count = (reselections.get(item) ?? 0) + 1;
  reselections.set(item, count);
  if (count > MAX_RESELECTIONS) refuse(site, 'the list is unselecting this item');
}

/** A genlist forgets the timer that a new press starts, which may then outlive its row. */
export function notLongPressing(site: string): void {
  if (objectsCallingBack(['smart\0longpressed']).some((object) => isA(object, ClassId.Genlist)))
    refuse(site, 'a genlist is reporting a long press');
}

const providing: EvasObject[] = [];

/** Runs an item provider of an entry or an Edje object. */
export function whileProviding<Result>(owner: EvasObject, provide: () => Result): Result {
  providing.push(owner);
  try {
    return provide();
  } finally {
    providing.pop();
  }
}

/** A key would edit the text whose items Edje is walking. */
export function noItemBeingProvided(site: string): void {
  if (providing.length > 0) refuse(site, 'a text is asking for its items');
}

/** Edje walks its text's items as it asks for their objects. */
export function notProviding(site: string, object: EvasObject): void {
  if (providing.length === 0) return;
  if (
    providing.some(
      (owner) =>
        owner === object || (isLive(owner) && holderOf(object) === owner && isA(object, ClassId.Edje)),
    )
  )
    refuse(site, "it is asking for its text's items");
}
