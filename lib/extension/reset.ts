import { setSameLayerRule } from './keys';
import { rotary } from './rotary';
import { openSources } from './rotary-source';
import { removeRotaryHandlers } from './rotation';

/** Drops what outlives the windows: handlers, sources and settings. Starts nothing. */
export function resetExtension(): void {
  for (const source of openSources) source.close();
  rotary.removeAllListeners();
  removeRotaryHandlers();
  setSameLayerRule('topmost');
}
