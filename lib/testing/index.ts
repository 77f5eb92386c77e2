import '../core/classes';

export { type ResourceCounts, resourceCounts } from '../core/diagnostics';
export { keyDown, keyUp, pressKey } from './keyboard';
export { type Screenshot, screenshot } from './screenshot';
export { settle, type SettleOptions } from './settle';
