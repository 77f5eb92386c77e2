import type { Description } from '../description/model';
import { type Argument, isEo, type Type } from '../description/types';

const DIRECTIONS = { in: 'In', out: 'Out', inout: 'InOut' };
const KINDS: Partial<Record<Type['kind'], string>> = { enum: 'Int', unknown: 'Null' };

/** Numbers the types in the addon's table, each distinct one once. */
export class NativeTypes {
  readonly #rows = new Map<string, number>();

  constructor(private readonly api: Description) {}

  /** C++ initialisers of `Type`, in order. */
  get rows(): string[] {
    return [...this.#rows.keys()];
  }

  /** @param siblings The call's arguments, which `@length` may name. */
  indexOf(type: Type, direction: Argument['direction'] = 'in', siblings: Argument[] = []): number {
    const cells = [
      `Kind::${this.#kind(type)}`,
      `Direction::${DIRECTIONS[direction]}`,
      `Memory::${this.#memory(type)}`,
      this.#reference(type),
      this.#length(type, siblings),
    ];
    const row = `{${cells.join(', ')}}`;
    if (!this.#rows.has(row)) this.#rows.set(row, this.#rows.size);
    return this.#rows.get(row) ?? 0;
  }

  #kind(type: Type): string {
    if (type.kind === 'number') return type.scalar.native;
    if (type.kind === 'object' && !isEo(this.api, type.declaration)) return 'Opaque';
    return KINDS[type.kind] ?? type.kind.charAt(0).toUpperCase() + type.kind.slice(1);
  }

  #memory({ marks }: Type): string {
    const mark = ['Free', 'Unshare', 'Taken', 'Interned', 'Direct'].find((name) =>
      marks.has(name.toLowerCase()),
    );
    return mark ?? 'Borrowed';
  }

  #reference(type: Type): number {
    if ('element' in type) return this.indexOf(type.element);
    if (!('declaration' in type) || type.kind === 'enum') return 0;
    const table = { object: this.api.classes, struct: this.api.structs, callback: this.api.callbacks }[
      type.kind
    ];
    return [...table.keys()].indexOf(type.declaration.name);
  }

  /** A fixed length, or minus one minus the position of the argument that has it; 0 for "ends with NULL". */
  #length({ marks }: Type, siblings: Argument[]): number {
    const [length = '0'] = marks.get('length') ?? [];
    if (/^\d+$/.test(length)) return Number(length);
    const holder = siblings.find(({ name }) => name === length);
    if (!holder) throw new Error(`@length names no argument ${length}`);
    return -1 - holder.index;
  }
}
