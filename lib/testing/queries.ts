import type { EvasObject, Item, Widget } from '../generated/classes';
import { Deadline, type WaitOptions } from './deadline';
import { type Criteria, Search, type TextMatch } from './search';
import { checkTarget, type Target } from './target';

export interface QueryOptions {
  /** Also find what is hidden, such as a naviframe's covered pages. */
  hidden?: boolean;
}

export interface ClassQueryOptions extends QueryOptions {
  text?: TextMatch;
  name?: TextMatch;
}

/** `Button`, `ListItem` or any other class, whether or not it has a public constructor. */
export interface ClassOf<Instance extends Target> {
  readonly prototype: Instance;
  readonly name: string;
}

/** What a query by text finds. */
export type TextTarget = Widget | Item;

/**
 * `get` gives the one match or throws. `query` gives null if there is none. `find` waits for one.
 * Their `All` forms give every match, in the tree's order.
 */
export interface Queries {
  getByText: (text: TextMatch, options?: QueryOptions) => TextTarget;
  getAllByText: (text: TextMatch, options?: QueryOptions) => TextTarget[];
  queryByText: (text: TextMatch, options?: QueryOptions) => TextTarget | null;
  queryAllByText: (text: TextMatch, options?: QueryOptions) => TextTarget[];
  findByText: (text: TextMatch, options?: QueryOptions & WaitOptions) => Promise<TextTarget>;
  findAllByText: (text: TextMatch, options?: QueryOptions & WaitOptions) => Promise<TextTarget[]>;

  getByName: (name: TextMatch, options?: QueryOptions) => EvasObject;
  getAllByName: (name: TextMatch, options?: QueryOptions) => EvasObject[];
  queryByName: (name: TextMatch, options?: QueryOptions) => EvasObject | null;
  queryAllByName: (name: TextMatch, options?: QueryOptions) => EvasObject[];
  findByName: (name: TextMatch, options?: QueryOptions & WaitOptions) => Promise<EvasObject>;
  findAllByName: (name: TextMatch, options?: QueryOptions & WaitOptions) => Promise<EvasObject[]>;

  getByClass: <T extends Target>(type: ClassOf<T>, options?: ClassQueryOptions) => T;
  getAllByClass: <T extends Target>(type: ClassOf<T>, options?: ClassQueryOptions) => T[];
  queryByClass: <T extends Target>(type: ClassOf<T>, options?: ClassQueryOptions) => T | null;
  queryAllByClass: <T extends Target>(type: ClassOf<T>, options?: ClassQueryOptions) => T[];
  findByClass: <T extends Target>(type: ClassOf<T>, options?: ClassQueryOptions & WaitOptions) => Promise<T>;
  findAllByClass: <T extends Target>(
    type: ClassOf<T>,
    options?: ClassQueryOptions & WaitOptions,
  ) => Promise<T[]>;
}

const CRITERIA = { Text: 'text', Name: 'name', Class: 'type' };

const VARIANTS: Record<string, (search: () => Search, deadline: () => Deadline) => unknown> = {
  get: (search) => search().expect(1, 1)[0],
  getAll: (search) => search().expect(1, Infinity),
  query: (search) => search().expect(0, 1)[0] ?? null,
  queryAll: (search) => search().all(),
  find: async (search, deadline) => (await search().wait(1, deadline()))[0],
  findAll: async (search, deadline) => search().wait(Infinity, deadline()),
};

function queriesUnder(root?: Target): Queries {
  const queries: Record<string, unknown> = {};
  for (const [by, criterion] of Object.entries(CRITERIA)) {
    for (const [variant, run] of Object.entries(VARIANTS)) {
      const site = `${variant}By${by}`;
      queries[site] = (match: unknown, options?: Criteria & WaitOptions) =>
        run(
          () => new Search(site, root, { ...options, [criterion]: match }),
          () => new Deadline(site, options),
        );
    }
  }
  return queries as unknown as Queries;
}

/**
 * The queries, limited to `root` and what it holds.
 *
 * @example
 * await click(within(nav).getByText('OK'));
 */
export const within = (root: Target): Queries => queriesUnder(checkTarget(root, 'within'));

export const {
  getByText,
  getAllByText,
  queryByText,
  queryAllByText,
  findByText,
  findAllByText,
  getByName,
  getAllByName,
  queryByName,
  queryAllByName,
  findByName,
  findAllByName,
  getByClass,
  getAllByClass,
  queryByClass,
  queryAllByClass,
  findByClass,
  findAllByClass,
} = queriesUnder();
