import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../binding/runtime/loader';

export interface Command {
  summary: string;
  help: string;
  /** Gives the exit code. */
  run(args: string[]): number | Promise<number>;
}

/** A mistake of the user's, shown without a stack. */
export class UsageError extends Error {}

export interface Manifest {
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, '')) as Manifest;

export const ownVersion = (): string => readManifest(PACKAGE_ROOT).version ?? '';
