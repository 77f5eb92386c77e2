import { int, outOfRange, wrongType } from './checks';

type Members<Name extends string> = Readonly<Record<Name, number>>;

function valueOf<Name extends string>(members: Members<Name>, name: Name, site: string): number {
  if (typeof name === 'string' && Object.hasOwn(members, name)) return members[name];
  const wanted = `one of ${Object.keys(members)
    .map((key) => `'${key}'`)
    .join(', ')}`;
  return (typeof name === 'string' ? outOfRange : wrongType)(name, wanted, site, 'the value');
}

/** A C enum: numbers in `node-efl/c`, strings in the classes. */
export class Enumeration<Name extends string, Value extends number> {
  #names: Map<number, Name> | undefined;

  constructor(
    readonly name: string,
    readonly members: Members<Name>,
  ) {}

  check(value: Value, site: string, name: string): Value {
    if (this.#nameOf(value) !== undefined) return value;
    return (typeof value === 'number' ? outOfRange : wrongType)(value, `a value of ${this.name}`, site, name);
  }

  toC(name: Name, site: string): Value {
    return valueOf(this.members, name, site) as Value;
  }

  /** A value that the description does not know comes as its digits. */
  toClass(value: Value): Name {
    return this.#nameOf(value) ?? (String(value) as Name);
  }

  #nameOf(value: number): Name | undefined {
    // Reversed, so that the first of two names for one value wins.
    this.#names ??= new Map(
      (Object.keys(this.members) as Name[]).reverse().map((key) => [this.members[key], key]),
    );
    return this.#names.get(value);
  }
}

/** A C enum of bits: a mask in `node-efl/c`, an array of strings in the classes. */
export class Flags<Name extends string> {
  constructor(
    readonly name: string,
    readonly members: Members<Name>,
  ) {}

  check(value: number, site: string, name: string): number {
    const mask = int(value, -(2 ** 31), 2 ** 32 - 1, site, name) | 0;
    const known = Object.values<number>(this.members).reduce((all, bits) => all | bits, 0);
    return (mask & ~known) === 0 ? mask : outOfRange(value, `made of the bits of ${this.name}`, site, name);
  }

  toC(names: readonly Name[], site: string): number {
    if (!Array.isArray(names)) wrongType(names, 'an array of strings', site, 'the value');
    return names.reduce<number>((mask, name: Name) => mask | valueOf(this.members, name, site), 0);
  }

  /** Names single bits only, so `'none'` and `'all'` never come back. */
  toClass(mask: number): Name[] {
    return (Object.keys(this.members) as Name[]).filter((name) => {
      const bit = this.members[name];
      return (bit & (bit - 1)) === 0 && (mask & bit) !== 0;
    });
  }
}
