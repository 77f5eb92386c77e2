import type { Marks, Param, TypeRef } from './model';

/** Marks that belong to a declaration even when they follow its type. */
const DECLARATION_MARKS = [
  'as',
  'c',
  'custom',
  'event',
  'guard',
  'internal',
  'override',
  'prepare',
  'source',
  'symbol',
  'wrap',
  'served',
];
const TYPE_MARKS = [
  ...['free', 'unshare', 'taken', 'interned', 'consumed', 'owner', 'direct', 'view', 'default'],
  ...['fixed', 'count', 'length', 'for', 'ts'],
  ...['call', 'once', 'with', 'slot', 'add', 'del'],
];
const OTHER_MARKS = ['ctype', 'hidden', 'keepalive'];
const KNOWN_MARKS = new Set([...DECLARATION_MARKS, ...TYPE_MARKS, ...OTHER_MARKS]);

/** Reads the tokens of one line of a description file. */
export class Line {
  #rest: string;

  constructor(
    text: string,
    readonly where: string,
  ) {
    this.#rest = text.trim();
  }

  get done(): boolean {
    return this.#rest === '';
  }

  fail(message: string): never {
    throw new SyntaxError(`${this.where}: ${message}`);
  }

  match(pattern: RegExp): RegExpExecArray | undefined {
    const found = pattern.exec(this.#rest);
    if (found?.index !== 0) return undefined;
    this.#rest = this.#rest.slice(found[0].length).trimStart();
    return found;
  }

  expect(pattern: RegExp, what: string): string {
    const found = this.match(pattern) ?? this.fail(`expected ${what} at "${this.#rest}"`);
    return found[1] ?? found[0];
  }

  word(): string {
    return this.expect(/\w+/, 'a name');
  }

  rest(): string {
    return this.expect(/.+/, 'more text');
  }

  end(): void {
    if (!this.done) this.fail(`unexpected "${this.#rest}"`);
  }

  marks(): Map<string, string[]> {
    const marks = new Map<string, string[]>();
    for (let found; (found = this.match(/@(\w+)(\()?/));) {
      const name = found[1] ?? '';
      if (!KNOWN_MARKS.has(name)) this.fail(`unknown mark @${name}`);
      marks.set(name, [...(marks.get(name) ?? []), ...(found[2] ? this.#markArguments() : [])]);
    }
    return marks;
  }

  type(): TypeRef {
    const name = this.word();
    const element = this.match(/</) && this.type();
    if (element) this.expect(/>/, '">"');
    const range = this.match(/\((\S+?)\.\.(\S+?)\)/);
    const nullable = Boolean(this.match(/\?/));
    return {
      name,
      element,
      range: range && [Number(range[1]), Number(range[2])],
      nullable,
      marks: this.marks(),
    };
  }

  /** An optional `: type`, and the marks after it that belong to the declaration. */
  typeAndMarks(): { type?: TypeRef; marks: Marks } {
    if (!this.match(/:/)) return { marks: this.marks() };
    const type = this.type();
    const pick = (own: boolean) =>
      new Map([...type.marks].filter(([name]) => DECLARATION_MARKS.includes(name) === own));
    return { type: { ...type, marks: pick(false) }, marks: pick(true) };
  }

  params(): Param[] {
    const params: Param[] = [];
    this.expect(/\(/, '"("');
    while (!this.match(/\)/)) {
      if (params.length > 0) this.expect(/,/, '"," or ")"');
      const direction = (this.match(/(out|inout) (?=\w)/)?.[1] ?? 'in') as Param['direction'];
      const name = this.word();
      // `data` and `null` stand alone: they are types that JavaScript never sees.
      const type = this.match(/:/) ? this.type() : { name, nullable: false, marks: this.marks() };
      params.push({ name, direction, type });
    }
    return params;
  }

  /** Splits at top-level commas, up to the closing parenthesis. */
  #markArguments(): string[] {
    const values = [''];
    for (let depth = 0, at = 0; at < this.#rest.length; at++) {
      const char = this.#rest.charAt(at);
      if (char === ')' && depth === 0) {
        this.#rest = this.#rest.slice(at + 1).trimStart();
        return values.map((value) => value.trim()).filter(Boolean);
      }
      if ('([{'.includes(char)) depth++;
      if (')]}'.includes(char)) depth--;
      if (char === ',' && depth === 0) values.push('');
      else values[values.length - 1] += char;
    }
    return this.fail('a mark lacks its ")"');
  }
}
