import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Addon, frame, useAddon } from './addon';
import { onCallback } from './closures';
import { EflError } from './errors';
import { endHandle } from './handles';

/** The bundle is in `dist`, one level below the package's root. */
export const PACKAGE_ROOT = join(__dirname, '..');

const PLACES = ['build/Release', 'build-cmake/Release'];

function findAddon(): string {
  const places = PLACES.map((place) => join(PACKAGE_ROOT, place, 'node_efl.node'));
  const found = process.env.NODE_EFL_ADDON || places.find((place) => existsSync(place));
  if (!found) throw new Error('the addon is not built');
  return found;
}

/** Loads the addon and EFL's libraries, and starts neither. Throws the reason why it cannot. */
export function loadAddon(tableHash: string): Addon {
  const module = { exports: {} as Addon };
  const path = findAddon();
  process.dlopen(module, path);
  if (module.exports.tableHash !== tableHash)
    throw new Error(`${path} was built for another version of node-efl`);
  return module.exports;
}

export function startAddon(addon: Addon): void {
  addon.start({
    frame,
    onCallback,
    onEnd: () => endHandle(frame[0] as number),
    onDisplayLost: () => process.exit(1),
    makeError: (code, message) => new EflError(code, message),
  });
  useAddon(addon);
}
