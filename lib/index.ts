import './core/classes';

export { EflError } from '../binding/runtime/errors';
export { app } from './app';
export { configure } from './configure';
export { EflObject } from './core/efl-object';
export { rotary } from './extension/rotary';
export * from './generated/classes';
export { host } from './host';
export { clipboard, primarySelection } from './system/clipboard';
export { acceptDrops, startDrag } from './system/drag-and-drop';
export type * from './types';
export { escapeMarkup, markupToText } from './views/plain-text';
