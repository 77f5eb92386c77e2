// The backend for hosts with no EFL: a model of its objects that draws nothing. See docs/fallback.md.
import type { Backend } from '../generated/backend';
import { FUNCTIONS, MAKERS } from '../generated/fallback-tables';
import { DRAWING_ONLY } from './core/drawing-only';
import { type AnyFunction, unsupported } from './core/functions';
import { withNotices } from './core/notices';
import { plainPairs } from './core/properties';
import { inward, type Kind, outward } from './core/thing';
import type { Canvas } from './evas/canvas';
import { finishDeletions } from './evas/deletion';
import { drawingFunctions } from './evas/drawings';
import { edjeFunctions } from './evas/edje';
import { SceneObject } from './evas/object';
import { objectFunctions } from './evas/object-functions';
import { packerFunctions } from './evas/packer';
import { taskFunctions } from './evas/tasks';
import { eventFunctions } from './input/events';
import { keyFunctions } from './input/keys';
import { pointerFunctions } from './input/pointer';
import { testKitFunctions } from './input/test-kit';
import { itemFunctions } from './items/item';
import { itemListFunctions, sharedItemFunctions } from './items/item-lists';
import { naviframeFunctions } from './items/naviframe-functions';
import { paletteFunctions } from './items/palette';
import { rowFunctions } from './items/rows';
import { toolbarStateFunctions } from './items/toolbar-states';
import { buttonFunctions } from './widgets/buttons';
import { containerFunctions } from './widgets/containers';
import { dateFunctions } from './widgets/dates';
import { entryFunctions } from './widgets/entry';
import { focusFunctions } from './widgets/focus-functions';
import { mediaFunctions } from './widgets/media';
import { overlayFunctions } from './widgets/overlays';
import { rangeFunctions } from './widgets/ranges';
import { switchFunctions } from './widgets/switches';
import { Widget } from './widgets/widget';
import { widgetFunctions } from './widgets/widget-functions';
import { windowFunctions } from './widgets/window';

const MODELLED = [
  objectFunctions,
  packerFunctions,
  drawingFunctions,
  edjeFunctions,
  taskFunctions,
  eventFunctions,
  keyFunctions,
  pointerFunctions,
  testKitFunctions,
  widgetFunctions,
  focusFunctions,
  windowFunctions,
  containerFunctions,
  buttonFunctions,
  switchFunctions,
  rangeFunctions,
  entryFunctions,
  dateFunctions,
  mediaFunctions,
  overlayFunctions,
  itemFunctions,
  itemListFunctions,
  naviframeFunctions,
  paletteFunctions,
  rowFunctions,
  toolbarStateFunctions,
];

/** For the classes that have only properties and parts. */
const plainMakers = (): [string, AnyFunction][] =>
  MAKERS.map(([name, kind]) => [
    name,
    (parent: Widget | Canvas) =>
      parent instanceof Widget ? new Widget(kind as Kind, parent) : new SceneObject(kind as Kind, parent),
  ]);

export function createFallback(): Backend {
  // A later entry replaces an earlier one.
  const known = new Map<string, AnyFunction>([
    ...plainPairs(),
    ...plainMakers(),
    ...sharedItemFunctions(),
    ...MODELLED.flatMap((functions) => Object.entries(functions) as [string, AnyFunction][]),
  ]);
  const functions = FUNCTIONS.map(([name, gives]) => {
    const accepted = gives !== 'value' && DRAWING_ONLY.test(name);
    const fn = known.get(name) ?? (accepted ? () => true : () => unsupported(name));
    const call = (...args: unknown[]): unknown => {
      const result = withNotices(() => fn(...(args.map(inward) as never[])));
      const given = gives === 'nothing' ? undefined : outward(result);
      finishDeletions();
      return given;
    };
    return [name, call];
  });
  return Object.fromEntries(functions) as Backend;
}
