import { type Handle, isA, isEnding, madeObjects } from '../../binding/runtime/handles';
import { openWindows } from '../custom/window';
import { ClassId } from '../generated/class-ids';
import type { Box, EvasObject, Item, Naviframe } from '../generated/classes';
import * as c from '../generated/functions';
import { containerOf, isItem, isWidget, isWindow, split, type Target, windowOf } from './target';

export interface TreeNode {
  target: Target;
  shown: boolean;
  children: TreeNode[];
}

/** The object itself if the program made it, or else the nearest one around it that it did. */
export function nearestMade(object: EvasObject, orElse?: Target): EvasObject | null {
  for (let at: EvasObject | null = object; at; at = containerOf(at))
    if (madeObjects.has(at) || at === orElse) return at;
  return windowOf(object);
}

function groupByOwner(root?: Target): Map<Handle | null, EvasObject[]> {
  const groups = new Map<Handle | null, EvasObject[]>();
  for (const object of madeObjects as Set<EvasObject>) {
    if (!isA(object, ClassId.EvasObject) || isWindow(object) || isEnding(object)) continue;
    const container = containerOf(object);
    const owner = container ? nearestMade(container, root) : windowOf(object);
    const group = groups.get(owner);
    if (group) group.push(object);
    else groups.set(owner, [object]);
  }
  return groups;
}

export function isShown(target: Target): boolean {
  const [object, item] = split(target);
  // A covered page is hidden only once its transition ends.
  if (item && isA(object, ClassId.Naviframe) && c.elm_naviframe_top_item_get(object as Naviframe) !== item)
    return false;
  return c.testing_shown(object, item);
}

/** The program's own objects, and their items, under `root` or in every window. Widgets' internals are left out. */
export function readTree(root?: Target): TreeNode[] {
  if (openWindows.size === 0) return [];
  // A container shows and hides its content when it is laid out.
  c.testing_paint();
  const owned = groupByOwner(root && split(root)[0]);

  /** Takes the item's contents out of `loose`, the objects of its widget that no item has claimed. */
  function itemNode(item: Item, loose: Set<EvasObject>, aroundShown: boolean): TreeNode {
    const [widget] = split(item);
    const shown = aroundShown && isShown(item);
    const contents = loose.size > 0 ? new Set(c.testing_item_contents(item)) : undefined;
    const objects = contents?.size
      ? [...loose].filter((object) => contents.has(object) && loose.delete(object))
      : [];
    // A naviframe makes this button itself, but it is there to be clicked.
    const back = isA(item, ClassId.NaviframeItem) && c.elm_object_item_part_content_get(item, 'prev_btn');
    if (back && !objects.includes(back)) objects.unshift(back);
    const subitems = isWidget(widget) ? c.testing_items(widget, item) : [];
    return {
      target: item,
      shown,
      children: [
        ...subitems.map((subitem) => itemNode(subitem, loose, shown)),
        ...objects.map((object) => objectNode(object, shown)),
      ],
    };
  }

  function objectNode(object: EvasObject, aroundShown: boolean): TreeNode {
    const shown = aroundShown && isShown(object);
    const loose = new Set(owned.get(object));
    const packed = isA(object, ClassId.Box) ? c.elm_box_children_get(object as Box) : [];
    const inOrder = packed.filter((child) => loose.delete(child));
    const items = isWidget(object)
      ? c.testing_items(object, null).map((item) => itemNode(item, loose, shown))
      : [];
    // An overlay is shown even if the widget that owns it is not.
    const windowShown = (): boolean => isShown(windowOf(object) ?? object);
    const children = [...inOrder, ...loose].map((child) =>
      objectNode(child, shown || (!c.evas_object_smart_parent_get(child) && windowShown())),
    );
    return { target: object, shown, children: [...items, ...children] };
  }

  if (!root) return [...openWindows].map((win) => objectNode(win, true));
  const windowShown = isShown(windowOf(root) ?? root);
  return [
    isItem(root)
      ? itemNode(root, new Set(owned.get(split(root)[0])), windowShown)
      : objectNode(root, windowShown),
  ];
}

/** The targets of those nodes and all below them, parents first. */
export function targetsIn(nodes: readonly TreeNode[], hidden: boolean, found: Target[] = []): Target[] {
  for (const node of nodes) {
    if (node.shown || hidden) found.push(node.target);
    targetsIn(node.children, hidden, found);
  }
  return found;
}
