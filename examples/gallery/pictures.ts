import { existsSync } from 'node:fs';
import { EvasImage, type EvasObject } from 'node-efl';
import { scratchPath } from './scratch';

// The sky, the sun, then three ranges of hills from far to near.
const SCENES = {
  dawn: [0xf7c59f, 0xfff4d6, 0xd98c7a, 0x9c5a6e, 0x4f3558],
  noon: [0x8ecdf5, 0xfffbe0, 0x74b89a, 0x3f9470, 0x1f5f4d],
  night: [0x1c2a52, 0xe8ecf7, 0x3a4a80, 0x283463, 0x121a38],
};
export type Scene = keyof typeof SCENES;
export const SCENE_NAMES = Object.keys(SCENES) as Scene[];

function layerAt(x: number, y: number): number {
  for (let hill = 4; hill >= 2; hill--)
    if (y > 0.2 + 0.15 * hill + 0.07 * Math.sin(x * (9 - hill) + hill * 2)) return hill;
  return Math.hypot((x - 0.7) * 1.5, y - 0.27) < 0.13 ? 1 : 0;
}

/** Paints a landscape, as red, green, blue and alpha bytes. */
export function landscape(scene: Scene, width = 720, height = 480) {
  const data = new Uint8Array(4 * width * height);
  const view = new DataView(data.buffer);
  for (let index = 0; index < width * height; index++) {
    const layer = layerAt((index % width) / width, Math.floor(index / width) / height);
    view.setUint32(4 * index, (SCENES[scene][layer] ?? 0) * 256 + 255);
  }
  return { width, height, data };
}

/** The same landscape as a PNG file, for the widgets that show files. */
export function pictureFile(parent: EvasObject, scene: Scene): string {
  const path = scratchPath(`${scene}.png`);
  if (!existsSync(path)) {
    const image = new EvasImage(parent, { visible: false, pixels: landscape(scene) });
    image.save(path);
    image.delete();
  }
  return path;
}
