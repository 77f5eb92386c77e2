import recorded from '../defaults.json';
import type { Kind } from './thing';

/** Which value a part's name stands for, and whether its theme decodes the entities of a text. */
export type Part = readonly [slot: string, decodes?: boolean];

interface Recorded {
  /**
   * By the stem of a getter, then by class. `*` has the value of most classes; `?` stands for none, and
   * `@parent`, `@window` and `@home` for the owner's and the user's.
   */
  values: Record<string, Record<string, unknown>>;
  /** By class, then by the name of a part, which is empty for NULL. */
  texts: Partial<Record<Kind, Record<string, Part>>>;
  contents: Partial<Record<Kind, Record<string, Part>>>;
}

/** What real EFL gave `npm run record:defaults`. */
export const { values, texts, contents } = recorded as unknown as Recorded;
