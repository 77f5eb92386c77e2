import * as check from '../../binding/runtime/checks';

/** What an app and a group's script send each other. `id` is theirs to agree on. */
export type EdjeMessage = { id: number } & (
  | { type: 'none' }
  | { type: 'string'; value: string }
  | { type: 'int' | 'float'; value: number }
  | { type: 'string-set'; value: readonly string[] }
  | { type: 'int-set' | 'float-set'; value: readonly number[] }
  | { type: 'string-int' | 'string-float'; text: string; value: number }
  | { type: 'string-int-set' | 'string-float-set'; text: string; value: readonly number[] }
);

/** A message's body in `node-efl/c`: the fields of its type's struct, with arrays for the sets. */
export interface EdjeMessageBody {
  str?: string | readonly string[];
  val?: number | readonly number[];
}

type Count = 'one' | 'set';

/** What each type carries. */
export const MESSAGE_SHAPES: Record<EdjeMessage['type'], { str?: Count; val?: Count }> = {
  none: {},
  string: { str: 'one' },
  int: { val: 'one' },
  float: { val: 'one' },
  'string-set': { str: 'set' },
  'int-set': { val: 'set' },
  'float-set': { val: 'set' },
  'string-int': { str: 'one', val: 'one' },
  'string-float': { str: 'one', val: 'one' },
  'string-int-set': { str: 'one', val: 'set' },
  'string-float-set': { str: 'one', val: 'set' },
};

/** A script's stack holds 4,096 cells, and each value takes two of them and each byte of text one. */
const MAX_MESSAGE_CELLS = 3000;

/** Checks a body against its type, and flattens it. `names` are what the caller calls its two fields. */
export function valuesOfBody(
  type: EdjeMessage['type'],
  { str, val }: EdjeMessageBody,
  site: string,
  names: readonly [str: string, val: string],
): [strings: string[], numbers: number[]] {
  const flat = <T>(
    count: Count | undefined,
    given: unknown,
    name: string,
    each: (item: T, name: string) => T,
  ) => (count === 'set' ? check.list(given as T[], each, site, name) : count ? [each(given as T, name)] : []);
  const shape = MESSAGE_SHAPES[type];
  const strings = flat<string>(shape.str, str, names[0], (text, name) => check.string(text, site, name));
  const numbers = flat<number>(shape.val, val, names[1], (number, name) =>
    type.includes('int')
      ? check.int(number, -(2 ** 31), 2 ** 31 - 1, site, name)
      : check.number(number, -3.4e38, 3.4e38, site, name),
  );
  const cells = strings.reduce((sum, text) => sum + Buffer.byteLength(text) + 2, 2 * numbers.length);
  if (cells > MAX_MESSAGE_CELLS) {
    throw new RangeError(
      `${site}: the message is too big for a script: ${cells} cells of at most ${MAX_MESSAGE_CELLS}`,
    );
  }
  return [strings, numbers];
}

export function bodyOfValues(
  type: EdjeMessage['type'],
  strings: string[],
  numbers: number[],
): EdjeMessageBody {
  const { str, val } = MESSAGE_SHAPES[type];
  return {
    ...(str && { str: str === 'set' ? strings : strings[0] }),
    ...(val && { val: val === 'set' ? numbers : numbers[0] }),
  };
}
