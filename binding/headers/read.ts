import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface CParam {
  name: string;
  type: string;
}

/** What `Elementary.h` declares and EFL's libraries export, as clang reads it. */
export interface Headers {
  functions: Record<string, { result: string; params: CParam[]; variadic: boolean; deprecated: boolean }>;
  /** Each typedef's own type, one step at a time. */
  typedefs: Record<string, string>;
  /** By typedef name. */
  enums: Record<string, [name: string, value: number][]>;
}

interface AstNode {
  id: string;
  kind: string;
  name?: string;
  type?: { qualType: string };
  value?: string;
  variadic?: boolean;
  decl?: { id: string };
  inner?: AstNode[];
}

const LIBRARIES = ['elementary', 'evas', 'edje', 'ecore', 'ecore_input', 'ecore_evas'];

const output = (command: string, args: string[], input = ''): string =>
  execFileSync(command, args, { input, encoding: 'utf8', maxBuffer: 2 ** 29 - 24 }).trim();

const pkgConfig = (option: string): string => output('pkg-config', [option, 'elementary']);

function exportedSymbols(): Set<string> {
  const folder = pkgConfig('--variable=libdir');
  const listing = output('nm', [
    '-D',
    '--defined-only',
    ...LIBRARIES.map((name) => `${folder}/lib${name}.so`),
  ]);
  return new Set(listing.split('\n').map((line) => line.split(' ')[2] ?? ''));
}

const descendants = (node: AstNode): AstNode[] =>
  (node.inner ?? []).flatMap((child) => [child, ...descendants(child)]);

function enumMembers(node: AstNode): [string, number][] {
  let next = 0;
  return (node.inner ?? [])
    .filter(({ kind }) => kind === 'EnumConstantDecl')
    .map((member) => {
      const given = descendants(member).find(({ kind }) => kind === 'ConstantExpr')?.value;
      const value = given === undefined ? next : Number(given);
      next = value + 1;
      return [member.name ?? '', value];
    });
}

function parseHeaders(): Headers {
  const args = [
    '-xc',
    '-fsyntax-only',
    '-Xclang',
    '-ast-dump=json',
    ...pkgConfig('--cflags').split(/\s+/),
    '-',
  ];
  const nodes = (JSON.parse(output('clang', args, '#include <Elementary.h>\n')) as AstNode).inner ?? [];
  const exported = exportedSymbols();
  const enums = new Map(nodes.filter(({ kind }) => kind === 'EnumDecl').map((node) => [node.id, node]));
  const headers: Headers = { functions: {}, typedefs: {}, enums: {} };
  for (const node of nodes) {
    const { kind, name = '', inner = [] } = node;
    const type = node.type?.qualType ?? '';
    if (kind === 'TypedefDecl') {
      headers.typedefs[name] = type;
      const named = !/[*(]/.test(type) && descendants(node).find(({ decl }) => decl && enums.has(decl.id));
      const declared = named && enums.get(named.decl?.id ?? '');
      if (declared) headers.enums[name] = enumMembers(declared);
    } else if (kind === 'FunctionDecl' && exported.has(name)) {
      headers.functions[name] = {
        result: type.slice(0, type.indexOf('(')).trim(),
        params: inner
          .filter((child) => child.kind === 'ParmVarDecl')
          .map((param, index) => ({ name: param.name ?? `arg${index}`, type: param.type?.qualType ?? '' })),
        variadic: node.variadic ?? false,
        deprecated: inner.some((child) => child.kind === 'DeprecatedAttr'),
      };
    }
  }
  return headers;
}

/** Reads the installed headers. Needs clang, and is cached for each version of EFL. */
export function readHeaders(): Headers {
  const cache = fileURLToPath(
    new URL(`../../build-cache/headers-${pkgConfig('--modversion')}.json`, import.meta.url),
  );
  if (!existsSync(cache)) {
    mkdirSync(dirname(cache), { recursive: true });
    writeFileSync(cache, JSON.stringify(parseHeaders()));
  }
  return JSON.parse(readFileSync(cache, 'utf8')) as Headers;
}
