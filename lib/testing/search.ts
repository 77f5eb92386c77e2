import { inspect } from 'node:util';
import * as check from '../../binding/runtime/checks';
import type { Deadline } from './deadline';
import { identify, nameOf, textsOf } from './describe';
import { shownInternals } from './internals';
import { treeForError } from './snapshot';
import { checkTarget, type Target } from './target';
import { readTree, targetsIn } from './tree';

/** A string matches the whole text, but for white space at its ends. */
export type TextMatch = string | RegExp | ((text: string) => boolean);

export interface Criteria {
  type?: abstract new (...args: never) => object;
  text?: TextMatch;
  name?: TextMatch;
  hidden?: boolean;
}

const MAX_LISTED = 10;

function toTest(match: TextMatch, site: string, name: string): (text: string) => boolean {
  if (typeof match === 'function') return match;
  if (typeof match === 'string') return (text) => text.trim() === match.trim();
  if (!(match instanceof RegExp)) check.wrongType(match, 'a string, a RegExp or a function', site, name);
  // Unlike `test`, this ignores `lastIndex`.
  return (text) => text.search(match) >= 0;
}

/** One look-up, which can be tried again. */
export class Search {
  readonly #site: string;
  readonly #root: Target | undefined;
  readonly #criteria: Criteria;
  readonly #tests: ((target: Target) => boolean)[] = [];

  constructor(site: string, root: Target | undefined, criteria: Criteria) {
    this.#site = site;
    this.#root = root;
    this.#criteria = criteria;
    const { type, text, name } = criteria;
    if (type !== undefined) {
      if (typeof type !== 'function') check.wrongType(type, 'a class, such as Button', site, 'the class');
      this.#tests.push((target) => target instanceof type);
    }
    if (text !== undefined) {
      const test = toTest(text, site, 'the text');
      this.#tests.push((target) => textsOf(target).some((each) => test(each)));
    }
    if (name !== undefined) {
      const test = toTest(name, site, 'the name');
      this.#tests.push((target) => nameOf(target) !== null && test(nameOf(target) ?? ''));
    }
    if (this.#tests.length === 0) throw new TypeError(`${site}: say what to look for`);
  }

  all(hidden = this.#criteria.hidden ?? false): Target[] {
    const root = this.#root && checkTarget(this.#root, this.#site);
    const matches = (target: Target): boolean => this.#tests.every((test) => test(target));
    const tree = readTree(root);
    const found = targetsIn(tree, hidden).filter(matches);
    if (found.length > 0 || this.#criteria.text === undefined) return found;
    // Only a last resort, or a popup's own label would match beside the popup.
    return shownInternals(targetsIn(tree, false)).filter(matches);
  }

  /** The matches. Throws unless there are from `min` to `max` of them. */
  expect(min: number, max: number): Target[] {
    const found = this.all();
    if (found.length < min || found.length > max) throw new Error(`${this.#site}: ${this.#explain(found)}`);
    return found;
  }

  /** Waits until there are from 1 to `max` matches. */
  async wait(max: number, deadline: Deadline): Promise<Target[]> {
    for (; ; await deadline.nextPoll()) {
      const found = this.all();
      if (found.length > 0 && found.length <= max) return found;
      if (deadline.passed) throw deadline.error(this.#explain(found));
    }
  }

  #explain(found: readonly Target[]): string {
    const { type, text, name } = this.#criteria;
    const wanted = [
      type && `class ${type.name}`,
      text !== undefined && `text ${inspect(text)}`,
      name !== undefined && `name ${inspect(name)}`,
    ]
      .filter(Boolean)
      .join(' and ');
    const tree = treeForError(readTree(this.#root));
    if (found.length > 0)
      return `${found.length} objects have ${wanted}: ${found.slice(0, MAX_LISTED).map(identify).join(', ')}\n\n${tree}`;
    const hint = this.all(true).length > 0 ? ' Something hidden has: { hidden: true } finds it.' : '';
    return `nothing visible has ${wanted}.${hint}\n\n${tree}`;
  }
}
