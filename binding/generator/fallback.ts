import type { Signature } from '../description/model';
import { type Call, lineage, resolveCall, type Type } from '../description/types';
import type { Context } from './context';
import { backendFunctions } from './functions';
import { results } from './values';

const nameOf = (type: Type): string =>
  type.kind === 'enum' || type.kind === 'struct' ? type.declaration.name : type.kind;

/** Whether the setter takes the getter's arguments, and then just what the getter gives. */
function mirrors(set: Call, get: Call): boolean {
  const wanted = [...get.inputs, ...results(get)].map(({ type }) => nameOf(type));
  const isPlain = ({ type }: { type: Type }) => type.kind !== 'callback' && type.kind !== 'bytes';
  return (
    set.inputs.every(isPlain) &&
    set.inputs.map(({ type }) => nameOf(type)).join() === wanted.join() &&
    ['void', 'bool'].includes(set.result.kind)
  );
}

/** What the fallback derives from the description, as data. */
export function writeFallbackTables(context: Context): void {
  const { api } = context;
  const functions = new Map(backendFunctions(context).map((fn) => [fn.name, fn]));
  const callOf = (fn: Signature) => resolveCall(api, fn);
  const pairs = [...functions.values()].flatMap((get) => {
    const set = get.name.endsWith('_get') && functions.get(get.name.replace(/_get$/, '_set'));
    if (!set || !mirrors(callOf(set), callOf(get))) return [];
    const { inputs } = callOf(get);
    const first = inputs[0]?.type;
    const owner = first?.kind === 'object' ? first.declaration.name : null;
    return [[get.name.slice(0, -4), owner, inputs.length - (owner ? 1 : 0)]];
  });
  const classes = [...api.classes.values()].filter(({ kind }) => kind === 'class');
  // The circle widgets are built of other objects, on any backend.
  const makers = classes.flatMap((entry) =>
    entry.create &&
    !entry.create.startsWith('eext_') &&
    lineage(api, entry).some(({ name }) => name === 'EvasObject')
      ? [[entry.create, entry.name]]
      : [],
  );
  const resultKinds = [...functions.values()].map((fn) => {
    const kinds = results(callOf(fn)).map(({ type }) => type.kind);
    return [fn.name, kinds.length === 0 ? 'nothing' : kinds.join() === 'bool' ? 'bool' : 'value'];
  });
  const table = (doc: string, name: string, type: string, rows: unknown[]): string =>
    `/** ${doc} */\nexport const ${name}: readonly (readonly [${type}])[] = [\n` +
    `${rows.map((row) => `  ${JSON.stringify(row)},\n`).join('')}];`;
  context
    .module('fallback-tables')
    .add(
      table(
        'Every function of a backend.',
        'FUNCTIONS',
        "name: string, gives: 'nothing' | 'bool' | 'value'",
        resultKinds,
      ),
      table(
        'Set/get pairs. `keys` counts the arguments, such as a part, that say which value is meant.',
        'PAIRS',
        'stem: string, owner: string | null, keys: number',
        pairs,
      ),
      table('What makes each class of canvas object.', 'MAKERS', 'name: string, made: string', makers),
    );
}
