import './core/classes';

export { EflError, type EflErrorCode } from '../binding/runtime/errors';
export { app, type App, type AppEvents } from './app';
export type { Props } from './core/construct';
export { EflObject, type EflObjectSignals } from './core/efl-object';
export type { Listener, ListenOptions, SignalName, SignalsOf } from './core/emitter';
export * from './generated/classes';
export { host } from './host';
export { escapeMarkup, markupToText } from './views/plain-text';
export { configure } from './configure';
export { rotary } from './extension/rotary';
export { clipboard, type Clipboard, primarySelection } from './system/clipboard';
export { acceptDrops, startDrag } from './system/drag-and-drop';
export type { RotaryEvent } from './extension/signals';
