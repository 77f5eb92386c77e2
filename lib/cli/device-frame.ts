import { rotary } from '../extension/rotary';
import type { Window } from '../generated/classes';
import * as c from '../generated/functions';
import type { Device } from './devices';

const RIGHT_BUTTON = 3;

/** Black outside the circle, with a soft edge. */
function coverCorners(window: Window, side: number): void {
  const pixels = new Uint8Array(4 * side * side);
  const radius = side / 2;
  for (let index = 0; index < side * side; index++) {
    const distance = Math.hypot((index % side) + 0.5 - radius, Math.floor(index / side) + 0.5 - radius);
    pixels[4 * index + 3] = 255 * Math.min(1, Math.max(0, distance - radius + 0.5));
  }
  const mask = c.evas_object_image_filled_add(window.canvas);
  c.evas_object_image_alpha_set(mask, true);
  c.evas_object_image_size_set(mask, side, side);
  c.evas_object_image_data_copy_set(mask, pixels);
  c.evas_object_pass_events_set(mask, true);
  mask.set({ layer: c.EVAS_LAYER_MAX, size: [side, side], visible: true });
}

function strike(window: Window, key: string): void {
  for (const down of [true, false]) c.testing_key(window, down, key, key, null, 0);
}

/** Escape and Menu work as they are. Few laptops have a Menu key, and a mouse has neither. */
function mapKeys(window: Window): void {
  window.on('key,up', ({ key }) => key === 'F1' && strike(window, 'XF86Menu'));
  const catcher = c.evas_object_rectangle_add(window.canvas);
  c.evas_object_repeat_events_set(catcher, true);
  catcher.set({ color: [0, 0, 0, 0], layer: c.EVAS_LAYER_MAX, size: window.size, visible: true });
  catcher.on('mouse,up', ({ button }) => button === RIGHT_BUTTON && strike(window, 'XF86Back'));
}

/** Gives a window a device's size, shape and controls when it is first shown, whatever size the app chose. */
export function dressAsDevice(window: Window, { size, round }: Device): void {
  window.once('show', () => {
    window.size = size;
    mapKeys(window);
    rotary.fromWheel(window);
    if (round) coverCorners(window, size[0]);
  });
}
