import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Class, Description } from '../description/model';
import { kebabCase } from './names';
import { NativeTypes } from './native-types';
import { Module } from './output';

export const RUNTIME = 'binding/runtime';
export const GENERATED = 'lib/generated';

/** Hand-written modules in `lib`, by the names that they export. */
function findHandWritten(root: string): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const entry of readdirSync(join(root, 'lib'), { recursive: true, encoding: 'utf8' })) {
    const path = `lib/${entry.replaceAll('\\', '/')}`;
    if (!path.endsWith('.ts') || /^lib\/(generated|fallback|testing|cli)\//.test(path)) continue;
    const exported = /^export (?:abstract class|class|async function|function|const|interface|type) (\w+)/gm;
    for (const [, name = ''] of readFileSync(join(root, path), 'utf8').matchAll(exported)) {
      found.set(name, [...new Set([...(found.get(name) ?? []), path.slice(0, -3)])]);
    }
  }
  return found;
}

/** What every part of the generator shares. */
export class Context {
  readonly nativeTypes: NativeTypes;
  readonly modules = new Map<string, Module>();
  readonly #handWritten: Map<string, string[]>;

  constructor(
    readonly api: Description,
    root: string,
  ) {
    this.nativeTypes = new NativeTypes(api);
    this.#handWritten = findHandWritten(root);
  }

  /** The generated module of that name, started on first use. */
  module(name: string): Module {
    const module = this.modules.get(name) ?? new Module(`${GENERATED}/${name}`);
    this.modules.set(name, module);
    return module;
  }

  isHandWritten(name: string): boolean {
    return this.#handWritten.has(name);
  }

  /** The one module in `lib` that exports `name`. */
  handWritten(name: string): string {
    const [path, other] = this.#handWritten.get(name) ?? [];
    if (!path) throw new Error(`no module in lib exports ${name}`);
    if (other) throw new Error(`both ${path} and ${other} export ${name}`);
    return path;
  }

  /** The module that exports the finished class. */
  classPath({ name }: Class): string {
    return this.isHandWritten(name) ? this.handWritten(name) : `${GENERATED}/classes/${kebabCase(name)}`;
  }
}
