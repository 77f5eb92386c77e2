import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Declaration } from '../description/model';

export const NOTICE = '// Generated from binding/api by `npm run generate`. Do not edit.\n';

/** A TypeScript file being written, with the imports that its code has asked for. */
export class Module {
  readonly #imports = new Map<string, Set<string>>();
  readonly #namespaces = new Map<string, string>();
  readonly #chunks: string[] = [];

  /** @param path From the project's root, without an ending. */
  constructor(readonly path: string) {}

  /** Imports `name` and gives it back, for use in code. */
  use(path: string, name: string): string {
    this.#import(path, name);
    return name;
  }

  useType(path: string, name: string): string {
    this.#import(path, `type ${name}`);
    return name;
  }

  useAll(path: string, name: string): string {
    this.#namespaces.set(name, path);
    return name;
  }

  /** The names that it imports from `path`. */
  importsFrom(path: string): string[] {
    return [...(this.#imports.get(path) ?? [])].map((name) => name.replace(/^type /, ''));
  }

  specifier(path: string): string {
    return posix.relative(posix.dirname(this.path), path).replace(/^(?!\.)/, './');
  }

  add(...chunks: string[]): void {
    this.#chunks.push(...chunks);
  }

  toString(): string {
    const lines = [...this.#imports].map(([path, names]) => {
      const kept = [...names]
        .filter((name) => !(name.startsWith('type ') && names.has(name.slice(5))))
        .sort();
      // `import { type X }` would still load the module, and so change the order that classes are defined in.
      return kept.every((name) => name.startsWith('type '))
        ? `import type { ${kept.map((name) => name.slice(5)).join(', ')} } from '${this.specifier(path)}';`
        : `import { ${kept.join(', ')} } from '${this.specifier(path)}';`;
    });
    for (const [name, path] of this.#namespaces)
      lines.push(`import * as ${name} from '${this.specifier(path)}';`);
    return `${NOTICE}${lines.join('\n')}\n\n${this.#chunks.join('\n\n') || 'export {};'}\n`;
  }

  #import(path: string, name: string): void {
    if (path !== this.path) this.#imports.set(path, (this.#imports.get(path) ?? new Set<string>()).add(name));
  }
}

export const indent = (lines: readonly string[]): string[] =>
  lines.map((line) => line.replace(/^(?=.)/gm, '  '));

export const block = (head: string, lines: readonly string[]): string =>
  [`${head} {`, ...indent(lines), '}'].join('\n');

export function docComment(lines: readonly string[]): string {
  if (lines.length < 2) return lines.map((line) => `/** ${line} */\n`).join('');
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`;
}

/** Runs `write`, and names the description's line in any error. */
export function at<T>({ where, name }: Declaration, write: () => T): T {
  try {
    return write();
  } catch (cause) {
    throw new Error(`${where}: ${name}: ${(cause as Error).message}`, { cause });
  }
}

/** Makes `folders` hold exactly `files`. Unchanged files keep their dates, so builds stay incremental. */
export function writeTree(root: string, folders: string[], files: Map<string, string>): void {
  for (const [path, text] of files) {
    const file = join(root, path);
    mkdirSync(dirname(file), { recursive: true });
    if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
  }
  for (const folder of folders) {
    for (const entry of readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })) {
      const path = posix.join(folder, entry.replaceAll('\\', '/'));
      if (/\.\w+$/.test(path) && !files.has(path)) rmSync(join(root, path));
    }
  }
}
