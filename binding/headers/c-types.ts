import type { Headers } from './read';

const SCALARS: Record<string, string> = {
  void: 'void',
  Eina_Bool: 'bool',
  _Bool: 'bool',
  char: 'char',
  'signed char': 'char',
  'unsigned char': 'uchar',
  short: 'short',
  'unsigned short': 'ushort',
  int: 'int',
  'unsigned int': 'uint',
  long: 'long',
  'unsigned long': 'ulong',
  'long long': 'int64',
  'unsigned long long': 'int64',
  float: 'float',
  double: 'double',
};

export const withoutConst = (type: string): string =>
  type
    .replace(/\b(const|restrict)\b/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\* (?=\*)/g, '*')
    .trim();

/** The description's name for a C number type, `'enum'`, `'pointer'`, or `'struct'` for one passed by value. */
export function scalarOf(headers: Headers, cType: string): string {
  const type = withoutConst(cType);
  if (/[*[]/.test(type)) return 'pointer';
  if (headers.enums[type] || type.startsWith('enum ')) return 'enum';
  const underlying = headers.typedefs[type];
  return SCALARS[type] ?? (underlying && underlying !== type ? scalarOf(headers, underlying) : 'struct');
}

export const matchesPattern = (name: string, pattern: string): boolean =>
  new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name);
