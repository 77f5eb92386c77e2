import type { Signature } from '../description/model';
import { type Call, resolve, resolveCall, type Type } from '../description/types';
import { type Context, GENERATED, RUNTIME } from './context';
import { camelCase, classTypeName, variable } from './names';
import type { Module } from './output';

/** `node-efl/c` has C's numbers and field names; the classes have strings and camel case. */
export type Flavour = 'c' | 'class';

/** Whether a value crosses to the addon in the shared frame, not as a JavaScript argument. */
export const inFrame = ({ kind }: Type): boolean =>
  ['bool', 'number', 'enum', 'object', 'callback', 'data'].includes(kind);

const bound = (limit: number): string =>
  Math.abs(limit) === Number.MAX_VALUE ? `${limit < 0 ? '-' : ''}Number.MAX_VALUE` : String(limit);

const unlessNull = ({ nullable }: Type, value: string, converted: string): string =>
  nullable && converted !== value ? `(${value} == null ? null : ${converted})` : converted;

/** Writes the types and expressions that check and convert values, for one module. */
export class Values {
  constructor(
    readonly context: Context,
    readonly module: Module,
  ) {}

  runtime(file: string, name: string): string {
    return this.module.use(`${RUNTIME}/${file}`, name);
  }

  generated(file: string, name: string): string {
    return this.module.use(`${GENERATED}/${file}`, name);
  }

  handWritten(name: string): string {
    return this.module.use(this.context.handWritten(name), name);
  }

  get checks(): string {
    return this.module.useAll(`${RUNTIME}/checks`, 'check');
  }

  classId(name: string): string {
    return `${this.generated('class-ids', 'ClassId')}.${name}`;
  }

  type(type: Type, flavour: Flavour): string {
    const bare = this.#bareType(type, flavour);
    return type.nullable ? `${bare.includes('=>') ? `(${bare})` : bare} | null` : bare;
  }

  params({ inputs }: Call, flavour: Flavour): string {
    const name = (text: string) => variable(flavour === 'c' ? text : camelCase(text));
    return inputs.map((input) => `${name(input.name)}: ${this.type(input.type, flavour)}`).join(', ');
  }

  /** One value as itself, several as a tuple. */
  resultType(call: Call, flavour: Flavour): string {
    const parts = results(call).map(({ name, type }) => ({ name, text: this.type(type, flavour) }));
    if (parts.length < 2) return parts[0]?.text ?? 'void';
    return `[${parts.map(({ name, text }) => `${variable(name)}: ${text}`).join(', ')}]`;
  }

  callbackType(signature: Signature, flavour: Flavour): string {
    const call = resolveCall(this.context.api, signature);
    return `(${this.params(call, flavour)}) => ${this.type(call.result, flavour)}`;
  }

  /** Throws unless `value` is right, and gives a copy that no caller can change. `site` is in scope. */
  check(type: Type, value: string, name: string): string {
    const tail = `site, ${name}`;
    const checked = (): string => {
      switch (type.kind) {
        case 'bool':
        case 'string':
        case 'bytes':
          return `${this.checks}.${type.kind}(${value}, ${tail})`;
        case 'number':
          return `${this.checks}.${type.integer ? 'int' : 'number'}(${value}, ${type.range.map(bound).join(', ')}, ${tail})`;
        case 'enum':
          return `${this.#enum(type.declaration.name)}.check(${value}, ${tail})`;
        case 'object':
          return `${this.checks}.object(${value}, ${this.classId(type.declaration.name)}, ${tail})`;
        case 'callback':
          return `${this.checks}.callback(${value}, ${tail})`;
        case 'struct':
          return `${this.generated('structs', `check_${type.declaration.name}`)}(${value}, ${tail})`;
        case 'list':
        case 'array': {
          const each = `(item, name) => ${this.check(type.element, 'item', 'name')}`;
          const length = type.marks.get('length')?.find((text) => /^\d+$/.test(text));
          return `${this.checks}.list(${value}, ${each}, ${tail}${length ? `, ${length}` : ''})`;
        }
        default:
          return value;
      }
    };
    return unlessNull(type, value, checked());
  }

  /** A checked value as the addon takes it. */
  pack(type: Type, value: string): string {
    if (type.kind === 'bool') return `${value} ? 1 : 0`;
    if (type.kind === 'object') return `${this.runtime('handles', 'handleOf')}(${value})`;
    if (type.kind === 'struct') {
      return unlessNull(
        type,
        value,
        `${this.generated('structs', `pack_${type.declaration.name}`)}(${value})`,
      );
    }
    return 'element' in type ? this.#map(type, value, (item) => this.pack(type.element, item)) : value;
  }

  /** What the addon gave, as `node-efl/c` returns it. `site` is in scope. */
  unpack(type: Type, raw: string): string {
    const target = this.type(type, 'c');
    switch (type.kind) {
      case 'bool':
        return `${raw} !== 0`;
      case 'object': {
        const wrapped = `${this.runtime('handles', 'wrap')}(${raw} as number)`;
        return `${this.#required(type, wrapped)} as ${target}`;
      }
      case 'string':
        return type.nullable ? `${raw} as ${target}` : `(${raw} ?? '') as string`;
      case 'struct':
        return this.#required(
          type,
          `${this.generated('structs', `unpack_${type.declaration.name}`)}(${raw})`,
        );
      case 'bytes':
        return `${this.#required(type, raw)} as ${target}`;
      case 'payload':
        return this.runtime('closures', 'UNREAD_PAYLOAD');
      default: {
        if (!('element' in type)) return `${raw} as ${target}`;
        // An object that EFL is already tearing down has no wrapper to list.
        const items = `(${raw} as unknown[])${type.element.kind === 'object' ? '.filter(Boolean)' : ''}`;
        return `${items}.map((item) => ${this.unpack(type.element, 'item')})`;
      }
    }
  }

  /** A value of `node-efl/c` as the classes show it. */
  toClass(type: Type, value: string): string {
    return this.#view(type, value, 'toClass', '');
  }

  /** A value from a class's caller as `node-efl/c` takes it. `site` is an expression. */
  toC(type: Type, value: string, site: string): string {
    return this.#view(type, value, 'toC', `, ${site}`);
  }

  #view(type: Type, value: string, way: 'toClass' | 'toC', tail: string): string {
    const view = this.#marked(type, 'view')?.[0];
    const call = (converter: string) => unlessNull(type, value, `${converter}(${value}${tail})`);
    if (view) return call(`${this.handWritten(view)}.${way}`);
    if (type.kind === 'enum') return call(`${this.#enum(type.declaration.name)}.${way}`);
    if (type.kind === 'struct') return call(this.generated('structs', `${way}_${type.declaration.name}`));
    if (type.kind === 'callback')
      return unlessNull(type, value, this.#viewCallback(type.declaration, value, tail));
    if (!('element' in type)) return value;
    const mapped = this.#map(type, value, (item) => this.#view(type.element, item, way, tail));
    // Leave a non-array to the C function's own check, which names the argument.
    return mapped === value || way === 'toClass'
      ? mapped
      : `(Array.isArray(${value}) ? ${mapped} : ${value})`;
  }

  #viewCallback(signature: Signature, value: string, tail: string): string {
    const { inputs, result } = resolveCall(this.context.api, signature);
    const names = inputs.map((_, index) => `arg${index}`);
    const direct = `${value}(${names.join(', ')})`;
    const called = `${value}(${inputs.map(({ type }, index) => this.toClass(type, `arg${index}`)).join(', ')})`;
    const converted = this.#view(result, 'returned', 'toC', tail);
    if (called === direct && converted === 'returned') return value;
    const body = converted === 'returned' ? called : `{ const returned = ${called}; return ${converted}; }`;
    return `(typeof ${value} === 'function' ? (${names.join(', ')}) => ${body} : ${value})`;
  }

  #map(type: Type, value: string, convert: (item: string) => string): string {
    const each = convert('item');
    return each === 'item' ? value : unlessNull(type, value, `${value}.map((item) => ${each})`);
  }

  #required({ nullable }: Type, value: string): string {
    return nullable ? value : `${this.runtime('addon', 'required')}(${value}, site)`;
  }

  #enum(name: string): string {
    return this.generated('enums', `${name}_values`);
  }

  #marked(type: Type, mark: string): readonly string[] | undefined {
    return type.marks.get(mark) ?? (type.kind === 'struct' ? type.declaration.marks.get(mark) : undefined);
  }

  /** A type written out in a mark. It may name classes, and types that `lib` exports. */
  #writtenType(text: string): string {
    for (const [name] of text.matchAll(/\b[A-Z]\w+/g)) {
      const entry = this.context.api.classes.get(name);
      if (entry) this.module.useType(this.context.classPath(entry), name);
      else if (this.context.isHandWritten(name)) this.module.useType(this.context.handWritten(name), name);
    }
    return text;
  }

  #bareType(type: Type, flavour: Flavour): string {
    const written =
      (flavour === 'class' && this.#marked(type, 'view')?.[1]) || type.marks.get('ts')?.join(', ');
    if (written) return this.#writtenType(written);
    switch (type.kind) {
      case 'object':
        return this.module.useType(this.context.classPath(type.declaration), type.declaration.name);
      case 'enum':
      case 'struct': {
        const name = flavour === 'c' ? type.declaration.name : classTypeName(type.declaration);
        const isFlagList = flavour === 'class' && type.kind === 'enum' && type.declaration.flags;
        return this.module.useType(`${GENERATED}/${flavour}-types`, name) + (isFlagList ? '[]' : '');
      }
      case 'callback':
        if (flavour === 'class') return this.callbackType(type.declaration, flavour);
        return this.module.useType(`${GENERATED}/c-types`, type.declaration.name);
      case 'bool':
        return 'boolean';
      case 'bytes':
        return 'Uint8Array';
      case 'payload':
        return 'unknown';
      default:
        return 'element' in type
          ? this.type(type.element, flavour).replace(/.* .*/, '($&)') + '[]'
          : type.kind;
    }
  }

  fields(struct: Extract<Type, { kind: 'struct' }>['declaration']): { name: string; type: Type }[] {
    return struct.fields.map(({ name, type }) => ({ name, type: resolve(this.context.api, type) }));
  }
}

/** What a call gives back: its result, then its out-parameters. */
export function results({ result, outputs }: Call): { name: string; type: Type; slot: number }[] {
  const outs = outputs.map(({ name, type, index }) => ({ name, type, slot: index + 1 }));
  return result.kind === 'void' ? outs : [{ name: 'result', type: result, slot: 0 }, ...outs];
}
