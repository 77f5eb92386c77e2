// Makes, from a type of the description, a value that differs from the one given.
import { importSource } from '../support/source.js';

const { memberString } = await importSource('binding/generator/names.ts');

function otherNumber({ integer, range: [low, high] }, current) {
  const step = integer ? 1 : 0.25;
  return [current + step, current - step, low, high].find(
    (value) => value >= low && value <= high && value !== current,
  );
}

function otherMember({ members, flags }, current) {
  const usable = members.filter(({ sentinel }) => !sentinel);
  if (!flags) {
    const taken = usable.find((member) => memberString(member) === current)?.value;
    // The first member is often one that means "unknown" or "leave as it is".
    return memberString([...usable.slice(1), usable[0]].find(({ value }) => value !== taken));
  }
  const bits = usable.filter(({ value }) => value > 0 && (value & (value - 1)) === 0).map(memberString);
  return [bits.find((name) => current.join() !== name)];
}

function other(type, current) {
  if (type.kind === 'bool') return !current;
  if (type.kind === 'number') return otherNumber(type, current);
  if (type.kind === 'enum') return otherMember(type.declaration, current);
  return type.kind === 'string' ? 'other' : undefined;
}

/** Undefined where the types do not tell. Several types make a tuple, of which every element differs. */
export function otherValue(types, current) {
  const values = types.map((type, index) => other(type, types.length > 1 ? current[index] : current));
  if (values.includes(undefined)) return undefined;
  return types.length > 1 ? values : values[0];
}
