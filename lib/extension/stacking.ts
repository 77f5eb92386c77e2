import type { EvasObject } from '../evas/evas-object';
import * as scene from './scene';

/** The ways down to some objects: each container's members on them, with the canvas as null. */
type Tree = Map<EvasObject | null, EvasObject[]>;

/** Leaves out an object that does not count, or is inside one that does not. Asks about each container once. */
function treeOf(objects: Iterable<EvasObject>, counts: (object: EvasObject) => boolean): Tree {
  const tree: Tree = new Map([[null, []]]);
  const leftOut = new Set<EvasObject>();
  const membersOf = (container: EvasObject | null): EvasObject[] | undefined => {
    let members = tree.get(container);
    if (members || !container || leftOut.has(container)) return members;
    if (place(container)) tree.set(container, (members = []));
    else leftOut.add(container);
    return members;
  };
  const place = (object: EvasObject): boolean =>
    counts(object) && membersOf(scene.evas_object_smart_parent_get(object))?.push(object) !== undefined;
  for (const object of objects) place(object);
  return tree;
}

function onHighestLayer(objects: EvasObject[]): EvasObject[] {
  let highest = -Infinity;
  let found: EvasObject[] = [];
  for (const object of objects) {
    const layer = scene.evas_object_layer_get(object);
    if (layer > highest) [highest, found] = [layer, []];
    if (layer === highest) found.push(object);
  }
  return found;
}

/** Starts from the latest, which is the highest or near it unless objects were restacked. */
function highestSibling(siblings: EvasObject[]): EvasObject | undefined {
  let highest = siblings.at(-1);
  if (!highest || siblings.length === 1) return highest;
  let wanted: Set<EvasObject> | undefined;
  for (let at = scene.evas_object_above_get(highest); at; at = scene.evas_object_above_get(at)) {
    if ((wanted ??= new Set(siblings)).has(at)) highest = at;
  }
  return highest;
}

function topOf(tree: Tree): EvasObject | undefined {
  let winner = highestSibling(onHighestLayer(tree.get(null) ?? []));
  for (let members; winner && (members = tree.get(winner));) winner = highestSibling(members);
  return winner;
}

/** Of the visible objects, all on one canvas: the highest layer's topmost, a member before its container. */
export function topmost(objects: ReadonlySet<EvasObject> | readonly EvasObject[]): EvasObject | undefined {
  // The top of them all is mostly visible, and then the others need not be asked.
  const top = topOf(treeOf(objects, () => true));
  if (!top || withContainers(top).every(scene.evas_object_visible_get)) return top;
  return topOf(treeOf(objects, scene.evas_object_visible_get));
}

/** The object and the smart objects around it, innermost first. */
export function withContainers(object: EvasObject): EvasObject[] {
  const chain = [];
  for (let at: EvasObject | null = object; at; at = scene.evas_object_smart_parent_get(at)) chain.push(at);
  return chain;
}

/** Of the visible objects: the first on the highest layer. */
export function firstOnHighestLayer(objects: ReadonlySet<EvasObject>): EvasObject | undefined {
  const visible = new Set([...treeOf(objects, scene.evas_object_visible_get).values()].flat());
  return onHighestLayer([...objects].filter((object) => visible.has(object)))[0];
}
