import type { EvasObject } from '../evas/evas-object';
import * as scene from './scene';

/** The visible ways down to some objects: each container's members on them, with the canvas as null. */
type Tree = Map<EvasObject | null, EvasObject[]>;

/** Leaves out an object that is hidden, or inside a hidden container. Asks about each container once. */
function visibleTree(objects: Iterable<EvasObject>): Tree {
  const tree: Tree = new Map([[null, []]]);
  const hidden = new Set<EvasObject>();
  const membersOf = (container: EvasObject | null): EvasObject[] | undefined => {
    let members = tree.get(container);
    if (members || !container || hidden.has(container)) return members;
    if (place(container)) tree.set(container, (members = []));
    else hidden.add(container);
    return members;
  };
  const place = (object: EvasObject): boolean =>
    scene.evas_object_visible_get(object) &&
    membersOf(scene.evas_object_smart_parent_get(object))?.push(object) !== undefined;
  for (const object of objects) place(object);
  return tree;
}

function onHighestLayer(objects: EvasObject[]): EvasObject[] {
  const layers = objects.map(scene.evas_object_layer_get);
  const highest = layers.reduce((a, b) => Math.max(a, b), -Infinity);
  return objects.filter((_, index) => layers[index] === highest);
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

/** Of the visible objects, all on one canvas: the highest layer's topmost, a member before its container. */
export function topmost(objects: Iterable<EvasObject>): EvasObject | undefined {
  const tree = visibleTree(objects);
  let winner = highestSibling(onHighestLayer(tree.get(null) ?? []));
  for (let members; winner && (members = tree.get(winner));) winner = highestSibling(members);
  return winner;
}

/** The object and the smart objects around it, innermost first. */
export function withContainers(object: EvasObject): EvasObject[] {
  const chain = [];
  for (let at: EvasObject | null = object; at; at = scene.evas_object_smart_parent_get(at)) chain.push(at);
  return chain;
}

/** Of the visible objects: the first on the highest layer. */
export function firstOnHighestLayer(objects: ReadonlySet<EvasObject>): EvasObject | undefined {
  const visible = new Set([...visibleTree(objects).values()].flat());
  return onHighestLayer([...objects].filter((object) => visible.has(object)))[0];
}
