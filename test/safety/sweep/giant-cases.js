// Objects, pictures and maps that are far larger than the window, and yet show in it.
import { callFunction } from './calls.js';
import { anyObject, playScene, SCENE_STEPS } from './scene-cases.js';
import { callAtRandom } from './sequence-cases.js';
import { pointOnPart, stage } from './user-cases.js';

const SIDES = [1, 2, 100, 100, 16_384, 32_767, 32_768, 65_536, 262_144, 1e6, 1e7, 1e9];
const CORNERS = [-32_767, -16_000, -100, 0, 0, 1, 100, 200, 16_000, 32_767];
const PICTURES = [
  [1, 1],
  [3, 3],
  [16_384, 1],
  [1, 16_384],
  [16_384, 64],
];

/** A surface between these sizes is real, and takes seconds to clear. */
const isSlow = ([width, height]) => width * height > 2e7 && width * height < 2 ** 29;

function enlarge(world, object = anyObject(world)) {
  const { pick } = world.random;
  const size = [pick(SIDES), pick(SIDES)];
  const place = size.map((side) => pick([0, 0, 50, 100 - side, -Math.floor(side / 2)]));
  if (!isSlow(size)) callFunction(world, 'evas_object_geometry_set', [object, ...place, ...size]);
  callFunction(world, 'evas_object_show', [object]);
}

function stretchPicture(world) {
  const { pick, chance } = world.random;
  const image = world.some('EvasImage');
  const call = (name, ...values) => callFunction(world, `evas_object_image_${name}_set`, [image, ...values]);
  if (chance(0.5)) call('size', ...pick(PICTURES));
  else if (chance(0.3)) call('file', world.file(pick(['tall.png', 'wide.png'])), null);
  if (chance(0.1)) call('snapshot', true);
  call('smooth_scale', chance(0.5));
  call('alpha', chance(0.5));
  call('filled', chance(0.8));
  if (chance(0.3)) call('border', ...Array.from({ length: 4 }, () => pick([0, 1, 100, 8000])));
  enlarge(world, image);
}

function warp(world, object = anyObject(world)) {
  const { pick, chance } = world.random;
  const map = world.make('EvasMap');
  callFunction(world, 'evas_map_util_points_populate_from_geometry', [map, 0, 0, 100, 100, 0]);
  for (const point of [0, 1, 2, 3]) {
    const [u, v] = [0, 1].map(() => Math.abs(pick(CORNERS)));
    if (chance(0.5))
      callFunction(world, 'evas_map_point_coord_set', [map, point, pick(CORNERS), pick(CORNERS), 0]);
    if (chance(0.5)) callFunction(world, 'evas_map_point_image_uv_set', [map, point, u, v]);
  }
  callFunction(world, 'evas_map_smooth_set', [map, chance(0.5)]);
  callFunction(world, 'evas_object_map_set', [object, map]);
  callFunction(world, 'evas_object_map_enable_set', [object, true]);
}

const callImage = (world) => callAtRandom(world, world.some('EvasImage'));

const GIANT_STEPS = [
  callImage,
  callImage,
  enlarge,
  enlarge,
  enlarge,
  enlarge,
  stretchPicture,
  stretchPicture,
  stretchPicture,
  warp,
];

export const sweepGiants = (world, _, depth) => playScene(world, depth, [...SCENE_STEPS, ...GIANT_STEPS]);

/** One object of a class, which a user and the program work at such sizes. */
export async function sweepVast(world, className, depth) {
  const { random } = world;
  Object.assign(world, { mixesMembers: true, ownOdds: 0.95, aim: () => pointOnPart(world) });
  let hero = stage(world, className);
  for (let step = 0; hero && step < 6 * depth; step++) {
    if (random.chance(0.3)) enlarge(world, hero);
    if (random.chance(0.02)) warp(world, hero);
    if (random.chance(0.6)) callAtRandom(world, hero);
    else world.poke();
    if (random.chance(0.4)) await world.render();
    if (hero.deleted) hero = stage(world, className);
  }
  await world.end();
}
