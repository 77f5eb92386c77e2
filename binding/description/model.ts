/** The parsed description of the C API. docs/api-description.md gives the syntax. */

/** `@name(a, b)` marks, by name. */
export type Marks = ReadonlyMap<string, readonly string[]>;

export interface Declaration {
  name: string;
  /** The description file's name without its ending. */
  module: string;
  /** File and line, for error messages. */
  where: string;
  marks: Marks;
  doc: string[];
}

export interface TypeRef {
  name: string;
  element?: TypeRef;
  range?: readonly [min: number, max: number];
  nullable: boolean;
  marks: Marks;
}

export interface Param {
  name: string;
  direction: 'in' | 'out' | 'inout';
  type: TypeRef;
}

export interface Signature extends Declaration {
  params: Param[];
  result: TypeRef;
}

export interface EnumMember {
  /** The C name without the enum's prefix. */
  name: string;
  value: number;
  /** Exported as a constant but refused as an argument, such as `_LAST`. */
  sentinel: boolean;
}

export interface Enum extends Declaration {
  prefix: string;
  flags: boolean;
  members: EnumMember[];
}

export interface Field {
  name: string;
  type: TypeRef;
  /** C expression over the struct pointer `s`, for a field that is not a plain member. */
  expression?: string;
}

export interface Struct extends Declaration {
  fields: Field[];
}

export interface Signal {
  name: string;
  payload?: TypeRef;
  marks: Marks;
  doc: string[];
}

export interface Class extends Declaration {
  kind: 'class' | 'trait' | 'singleton';
  parent?: string;
  /** Symbols that give the Eo classes whose objects get this class. None: an opaque pointer. */
  eo: string[];
  traits: string[];
  prefixes: string[];
  create?: string;
  delete?: string;
  signals: Signal[];
}

export interface Alias extends Declaration {
  type: TypeRef;
}

export interface Constant extends Declaration {
  value: string;
}

export interface Skip extends Declaration {
  reason: string;
}

export interface Description {
  functions: Map<string, Signature>;
  callbacks: Map<string, Signature>;
  enums: Map<string, Enum>;
  structs: Map<string, Struct>;
  /** Parents come before their subclasses. */
  classes: Map<string, Class>;
  aliases: Map<string, Alias>;
  constants: Map<string, Constant>;
  /** By name or `*` pattern. */
  skips: Map<string, Skip>;
}
