import type { Declaration, EnumMember } from '../description/model';

const RESERVED = new Set(
  `class default delete enum export function import in new null package private public static switch this var
   with site model frame check closures result values addon c`.split(/\s+/),
);

/** A parameter's name as a variable that hides nothing generated code needs. */
export const variable = (name: string): string => (RESERVED.has(name) ? `${name}_` : name);

export const camelCase = (name: string): string =>
  name.replace(/_+(\w)/g, (_, char: string) => char.toUpperCase());

export const kebabCase = (name: string): string => name.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '-').toLowerCase();

/** What the classes call an enum or struct: `Elm_Popup_Orient` is `PopupOrient`. */
export const classTypeName = ({ name, marks }: Declaration): string =>
  marks.get('as')?.[0] ?? name.replace(/^Elm_/, '').replaceAll('_', '');

/** What the classes call an enum's member: `TOP_LEFT` is `'top-left'`. */
export const memberString = ({ name }: EnumMember): string => name.toLowerCase().replaceAll('_', '-');
