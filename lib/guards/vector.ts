import { EflError } from '../../binding/runtime/errors';
import { isA, isEnding } from '../../binding/runtime/handles';
import type { Eina_Matrix3, Evas_Vg_Gradient_Stop, Evas_Vg_Path_Command } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import type { Vg, VgNode, VgParent } from '../generated/classes';
import * as c from '../generated/functions';

const MAX_DEPTH = 256;
const MAX_COORDINATE = 4096;
const MAX_SCALE = 64;

/** A node, the containers around it, and last their `Vg`. */
function lineage(node: VgNode | VgParent): (VgNode | VgParent)[] {
  const parent = isA(node, ClassId.VgNode) ? c.vg_node_parent_get(node as VgNode) : null;
  return parent ? [node, ...lineage(parent)] : [node];
}

/** A node has left its container's list by the time it sends `del`, and would stay in it for good if it came back. */
export function stayingNode(site: string, node: VgNode | VgParent): void {
  if (isEnding(node)) throw new EflError('ERR_EFL_DELETED', `${site}: the node is being deleted`);
}

/** Evas draws a tree by recursion. */
export function shallowNode(site: string, parent: VgParent): void {
  stayingNode(site, parent);
  if (lineage(parent).length > MAX_DEPTH)
    throw new RangeError(`${site}: containers nest at most ${MAX_DEPTH} deep`);
}

/** The rasteriser never finishes a path that is thrown millions of pixels away, or divided by zero. */
export function modestMatrix(site: string, m: Eina_Matrix3 | null): void {
  if (!m) return;
  if (m.zx !== 0 || m.zy !== 0 || m.zz !== 1) throw new RangeError(`${site}: zx and zy must be 0, and zz 1`);
  if ([m.xx, m.xy, m.yx, m.yy].some((factor) => Math.abs(factor) > MAX_SCALE))
    throw new RangeError(`${site}: a matrix scales by at most ${MAX_SCALE}`);
}

export function madeIn(site: string, vg: Vg, root: VgNode | null): void {
  if (root && c.vg_node_parent_get(root) !== vg)
    throw new RangeError(`${site}: root must have been made in this Vg`);
}

export function sameTree(site: string, node: VgNode, other: VgNode | null): void {
  if (other && lineage(node).at(-1) !== lineage(other).at(-1))
    throw new RangeError(`${site}: the gradient belongs to another Vg`);
}

export function siblingNodes(site: string, node: VgNode, other: VgNode): void {
  for (const each of [node, other]) stayingNode(site, each);
  const parent = c.vg_node_parent_get(node);
  if (node === other || parent !== c.vg_node_parent_get(other) || !isA(parent, ClassId.VgContainer))
    throw new RangeError(`${site}: it takes two different nodes of one container`);
}

export function ascendingStops(site: string, stops: readonly Evas_Vg_Gradient_Stop[]): void {
  if (stops.length < 2) throw new RangeError(`${site}: a gradient needs at least two stops`);
  if (stops.some(({ offset }, index) => offset < (stops[index - 1]?.offset ?? 0)))
    throw new RangeError(`${site}: the stops' offsets must ascend`);
}

/** Evas reads as many points as the commands ask for. */
export function wholePath(
  site: string,
  commands: readonly Evas_Vg_Path_Command[],
  points: readonly number[],
): void {
  const [first = c.EVAS_VG_PATH_COMMAND_END] = commands;
  if (first !== c.EVAS_VG_PATH_COMMAND_END && first !== c.EVAS_VG_PATH_COMMAND_MOVE_TO)
    throw new RangeError(`${site}: a path starts with a move`);
  const needed = commands.reduce<number>((sum, command) => sum + ([0, 2, 2, 6, 0][command] ?? 0), 0);
  if (points.length !== needed)
    throw new RangeError(`${site}: the commands need ${needed} numbers, not ${points.length}`);
}

// EFL misreads T, so it is left out.
const SVG_ARGUMENTS: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, a: 7, z: 0 };
const SVG_NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;

/** EFL's parser never returns from some malformed paths, and stops without a word at others. */
export function svgPathData(site: string, data: string): void {
  if (!/^\s*(m|$)/i.test(data)) throw new RangeError(`${site}: a path starts with M`);
  for (const [segment, command = '', rest = ''] of data.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const each = SVG_ARGUMENTS[command.toLowerCase()];
    const numbers = rest.match(SVG_NUMBER)?.map(Number) ?? [];
    const counted = each
      ? numbers.length > 0 && numbers.length % each === 0
      : each === 0 && rest.trim() === '';
    const shown = JSON.stringify(segment.trim().slice(0, 40));
    if (!counted || /[^\s,]/.test(rest.replace(SVG_NUMBER, '')))
      throw new RangeError(`${site}: cannot read the path at ${shown}`);
    if (numbers.some((value) => Math.abs(value) > MAX_COORDINATE))
      throw new RangeError(`${site}: ${shown} has a number beyond ±${MAX_COORDINATE}`);
  }
}
