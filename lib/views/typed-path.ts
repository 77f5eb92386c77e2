import { existsSync } from 'node:fs';
import { markupToText } from './plain-text';

/** A file selector joins its folder to the markup of the name that was typed: `café` comes as `caf&eacute;`. */
export const typedPath = {
  toClass(path: string): string {
    const nameStart = path.lastIndexOf('/') + 1;
    const name = path.slice(nameStart);
    return name.includes('&') && !existsSync(path) ? path.slice(0, nameStart) + markupToText(name) : path;
  },
};
