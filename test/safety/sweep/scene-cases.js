// Nested objects are clipped, mapped, mirrored in proxies, restacked and deleted, between frames in which they rest.
// Evas keeps lists of what it drew, which such a change must bring up to date.
import { callFunction } from './calls.js';
import { argumentsFor } from './function-cases.js';
import { give } from './handover-cases.js';
import { changeSurroundings } from './surrounding-calls.js';

export const SCENES = [1, 2, 3, 4, 5, 6];

const HOLDERS = ['EvasBox', 'EvasTable', 'EvasGrid', 'Box', 'Frame', 'Mapbuf', 'Scroller', 'Flip'];
const LEAVES = ['Rectangle', 'EvasImage', 'EvasImage', 'Text', 'Textblock', 'Polygon', 'Vg', 'Button'];
const OF_DRAWING =
  /^evas_object_(clip_|static_clip|map_|image_(source|snapshot|filled)|render_op|layer_set|raise|lower|stack_|smart_member|color_set|show|hide|resize|freeze_events|is_frame|anti_alias)/;

export const anyObject = (world) =>
  world.random.pick(world.living('EvasObject').filter((each) => each !== world.window));

function changeDrawing(world) {
  const object = anyObject(world);
  const fits = ([name, [first]]) =>
    OF_DRAWING.test(name) && !name.endsWith('_get') && world.is(object, first?.type.name);
  const [name, params] = world.random.pick([...world.plan.functions].filter(fits)) ?? [];
  if (name) callFunction(world, name, [object, ...argumentsFor(params.slice(1), world, object, 0.03)]);
}

function tilt(world) {
  const object = anyObject(world);
  if (!object) return;
  const map = world.make('EvasMap');
  callFunction(world, 'evas_map_util_points_populate_from_object', [map, object]);
  callFunction(world, 'evas_map_util_rotate', [map, 20, 50, 50]);
  callFunction(world, 'evas_object_map_set', [object, map]);
  callFunction(world, 'evas_object_map_enable_set', [object, true]);
}

const relate = (name, className) => (world) =>
  callFunction(
    world,
    name,
    name.includes('source')
      ? [world.some(className), anyObject(world)]
      : [anyObject(world), world.some(className)],
  );

export const SCENE_STEPS = [
  ...[changeDrawing, changeDrawing, changeDrawing, changeDrawing, tilt, changeSurroundings],
  relate('evas_object_image_source_set', 'EvasImage'),
  relate('evas_object_clip_set', 'EvasImage'),
  relate('evas_object_clip_set', 'Rectangle'),
  (world) => give(world, world.some(world.random.pick(HOLDERS))),
  (world) => give(world, world.some(world.random.pick(HOLDERS))),
  (world) => world.make(world.random.pick(LEAVES), true),
  (world) => callFunction(world, 'evas_object_del', [anyObject(world)]),
];

export async function playScene(world, depth, steps) {
  const { random } = world;
  world.restOdds = 0.7;
  world.guestFor = (className) => (className === 'EvasObject' ? anyObject(world) : undefined);
  for (const name of [HOLDERS, HOLDERS, LEAVES, LEAVES, LEAVES].map(random.pick)) world.make(name, true);
  for (let step = 0; step < 12 * depth; step++) {
    random.pick(steps)(world);
    if (random.chance(0.35)) await world.render();
  }
  await world.end();
}

export const sweepScene = (world, _, depth) => playScene(world, depth, SCENE_STEPS);
