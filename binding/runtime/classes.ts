/** A class or trait of the description. */
export interface ClassInfo {
  name: string;
  /** The ids of itself, its parents and their traits. */
  is: readonly number[];
  wrapper?: { prototype: object };
  /** Stands for a plain C pointer, not an Eo object. */
  opaque?: boolean;
  /** While one lives, so does the process. */
  keepsAlive?: boolean;
}

const ID_BITS = 9;
const family = new Uint8Array(1 << (2 * ID_BITS));
let classes: readonly ClassInfo[] = [];

export function defineClasses(table: readonly ClassInfo[]): void {
  classes = table;
  table.forEach(({ is }, id) => is.forEach((other) => (family[(id << ID_BITS) | other] = 1)));
}

export const classInfo = (id: number): ClassInfo => classes[id] as ClassInfo;

export const isSubclass = (id: number, of: number): boolean => family[(id << ID_BITS) | of] === 1;
