import { identify, statesOf } from './describe';
import { checkTarget, type Target } from './target';
import { readTree, type TreeNode } from './tree';

export interface SnapshotOptions {
  /** Also list what is hidden, such as a naviframe's covered pages. */
  hidden?: boolean;
}

const MAX_CHILDREN_IN_ERRORS = 40;

const hasShown = (node: TreeNode): boolean => node.shown || node.children.some(hasShown);

function linesOf(nodes: readonly TreeNode[], hidden: boolean, limit: number, indent = ''): string[] {
  const listed = hidden ? nodes : nodes.filter(hasShown);
  const lines = listed.slice(0, limit).flatMap(({ target, shown, children }) => {
    const states = [...statesOf(target), ...(shown ? [] : ['hidden'])];
    const line = `${indent}${identify(target)}${states.length > 0 ? ` [${states.join(', ')}]` : ''}`;
    return [line, ...linesOf(children, hidden, limit, `${indent}  `)];
  });
  return listed.length > limit ? [...lines, `${indent}… and ${listed.length - limit} more`] : lines;
}

/** The tree as an error shows it: with what is hidden, and with long lists cut short. */
export const treeForError = (nodes: readonly TreeNode[]): string =>
  linesOf(nodes, true, MAX_CHILDREN_IN_ERRORS).join('\n') || 'There is no window.';

/**
 * The widgets and items under `root`, or in every window, as indented text.
 *
 * @example
 * console.log(snapshot(win, { hidden: true }));
 */
export function snapshot(root?: Target, { hidden = false }: SnapshotOptions = {}): string {
  return linesOf(readTree(root === undefined ? root : checkTarget(root, 'snapshot')), hidden, Infinity).join(
    '\n',
  );
}
