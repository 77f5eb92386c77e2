import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Addon, frame, useAddon } from './addon';
import { onCallback, onObjectEnd } from './closures';
import { EflError } from './errors';

/** The bundle is in `dist`, one level below the package's root. */
export const PACKAGE_ROOT = join(__dirname, '..');

/** A build made on this machine comes before the one that the package brought. */
const PLACES = ['build/Release', 'build-cmake/Release', `prebuilds/${process.platform}-${process.arch}`];

export const EFL_PACKAGES = 'libelementary1 libevas1-engines-x libedje-bin fonts-dejavu-core';
const BUILD = 'sudo apt install g++ make python3 pkg-config libefl-all-dev && npm rebuild node-efl';

/** Why the addon cannot be used. */
export interface LoadFailure {
  cause: string;
  /** A command for Debian and Ubuntu, where there is one. */
  remedy: string;
}

export interface LoadedAddon {
  addon: Addon;
  path: string;
}

function loadFrom(path: string, tableHash: string): LoadedAddon | LoadFailure {
  const module = { exports: {} as Addon };
  try {
    process.dlopen(module, path);
  } catch (error) {
    const { message } = error as Error;
    return /^lib(e\w+)\.so.*cannot open/.test(message)
      ? { cause: `EFL is not installed (${message})`, remedy: `sudo apt install ${EFL_PACKAGES}` }
      : { cause: `the addon does not load (${message})`, remedy: BUILD };
  }
  if (module.exports.tableHash === tableHash) return { addon: module.exports, path };
  return { cause: `${path} was built for another version of node-efl`, remedy: BUILD };
}

/** Loads the addon and EFL's libraries, and starts neither. */
export function loadAddon(tableHash: string): LoadedAddon | LoadFailure {
  if (process.platform !== 'linux') {
    return {
      cause: `the addon is for Linux, not ${process.platform}`,
      remedy: 'use Linux, WSL or a container',
    };
  }
  const chosen = process.env.NODE_EFL_ADDON;
  const found = PLACES.map((place) => join(PACKAGE_ROOT, place, 'node_efl.node')).filter(existsSync);
  let failure: LoadFailure | undefined;
  for (const path of chosen ? [chosen] : found) {
    const outcome = loadFrom(path, tableHash);
    if ('addon' in outcome) return outcome;
    failure ??= outcome;
  }
  return failure ?? { cause: 'the addon is not built', remedy: BUILD };
}

function exitNow(): void {
  try {
    process.exit(1);
  } catch (error) {
    // From a terminate listener. There will be no next tick to throw it on.
    console.error(error);
  }
}

function warnIfPreloaded(library: string): void {
  if (!library) return;
  process.emitWarning(`${library} was loaded before node-efl, which now cannot keep EFL from some crashes`, {
    code: 'NODE_EFL_PRELOADED',
    detail: 'Take EFL, and whatever links to it, out of LD_PRELOAD.',
  });
}

export function startAddon(addon: Addon): void {
  addon.start({
    frame,
    onCallback,
    onEnd: onObjectEnd,
    onDisplayLost: exitNow,
    makeError: (code, message) => new EflError(code, message),
  });
  useAddon(addon);
  warnIfPreloaded(addon.libraryAhead());
}
