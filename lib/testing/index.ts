import '../core/classes';

/** @internal For this project's own tests of leaks and wake-ups. */
export { resourceCounts } from '../core/diagnostics';
export { type MatchScreenshotOptions, matchScreenshot } from './baseline';
export type { WaitOptions } from './deadline';
export { keyDown, keyUp, pressKey, type, type TypeOptions } from './keyboard';
export * from './pointer';
export * from './queries';
export type { AimOptions, TargetOrText } from './reach';
export { rotate } from './rotate';
export { type Screenshot, screenshot } from './screenshot';
export type { TextMatch } from './search';
export * from './session';
export { configureTesting, type TestingSettings } from './settings';
export { ignoreAnimations, settle } from './settle';
export { snapshot, type SnapshotOptions } from './snapshot';
export type { Target } from './target';
export { waitFor } from './wait-for';
