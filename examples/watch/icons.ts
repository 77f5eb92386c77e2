// Line icons, as SVG paths on a square of 24.
import { type Color, type Grid, Vg, VgShape, type Widget } from 'node-efl';
import { COLORS, SIDE } from './look.js';

const ring = (x: number, y: number, r: number): string =>
  `M${x - r} ${y} A${r} ${r} 0 0 1 ${x + r} ${y} A${r} ${r} 0 0 1 ${x - r} ${y} Z`;

const rays = Array.from({ length: 8 }, (_, ray) => {
  const at = (r: number) =>
    [Math.cos, Math.sin].map((axis) => (12 + r * axis((ray * Math.PI) / 4)).toFixed(2)).join(' ');
  return `M${at(7.5)} L${at(9.8)}`;
}).join(' ');

const cloud = (y: number): string =>
  `M7 ${y} C1.5 ${y} 1.5 ${y - 8} 6.8 ${y - 8} C8 ${y - 14} 16.5 ${y - 14} 17.2 ${y - 7.4} C22.5 ${y - 7.4} 22.5 ${y} 17 ${y} Z`;

const PATHS = {
  clock: `${ring(12, 12, 9)} M12 7 L12 12 L15.5 14`,
  pulse: 'M2.5 12.5 L7 12.5 L9.8 5 L14.2 19 L17 12.5 L21.5 12.5',
  speaker:
    'M3.5 9.5 L7 9.5 L12 5 L12 19 L7 14.5 L3.5 14.5 Z M15.3 9.3 C16.6 10.8 16.6 13.2 15.3 14.7 M18.2 6.5 C21.2 9.6 21.2 14.4 18.2 17.5',
  sun: `${ring(12, 12, 4)} ${rays}`,
  hourglass:
    'M6 3.5 L18 3.5 M6 20.5 L18 20.5 M7.5 3.5 C7.5 13 16.5 11 16.5 20.5 M16.5 3.5 C16.5 13 7.5 11 7.5 20.5',
  bell: 'M4.5 17 C6.5 15 6.5 13 6.5 10 C6.5 2 17.5 2 17.5 10 C17.5 13 17.5 15 19.5 17 Z M10.3 20.5 L13.7 20.5',
  person: `${ring(12, 7.5, 4)} M4.5 20.5 C4.5 13 19.5 13 19.5 20.5`,
  cloud: cloud(18),
  rain: `${cloud(15)} M8 18.5 L7 21.5 M12.5 18.5 L11.5 21.5 M17 18.5 L16 21.5`,
  bolt: 'M13.5 2.8 L5.5 13.5 L11.5 13.5 L10.5 21.2 L18.5 10.5 L12.5 10.5 Z',
  drop: 'M12 3 C14.5 7 18.5 10.5 18.5 14.5 C18.5 23 5.5 23 5.5 14.5 C5.5 10.5 9.5 7 12 3 Z',
  moon: 'M10.5 3.5 C2 5.5 1.5 18 10.5 20.3 C15 21.3 19.3 18.5 20.5 14 C13.5 17 7.3 10.5 10.5 3.5 Z',
  plus: 'M12 5 L12 19 M5 12 L19 12',
  minus: 'M5 12 L19 12',
  cross: 'M6.5 6.5 L17.5 17.5 M17.5 6.5 L6.5 17.5',
};

export type IconName = keyof typeof PATHS;

/** Scales every number but an arc's rotation and flags. */
const scaled = (path: string, scale: number): string =>
  path.replace(/( 0 0 1 )|[\d.]+/g, (number, flags?: string) => flags ?? (Number(number) * scale).toFixed(2));

export function makeIcon(parent: Widget, name: IconName, color: Color = COLORS.white): Vg {
  const icon = new Vg(parent);
  icon.on('resize', () => {
    const scale = Math.min(...icon.size) / 24;
    const line = {
      strokeColor: color,
      strokeWidth: 1.8 * scale,
      strokeCap: 'round',
      strokeJoin: 'round',
    } as const;
    for (const shape of icon.root.children) shape.delete();
    // Evas closes every part of a path that has a closed one, so each gets a shape of its own.
    for (const path of PATHS[name].split(/ (?=M)/)) new VgShape(icon.root, line).svgPath(scaled(path, scale));
  });
  return icon;
}

export function addIcon(grid: Grid, name: IconName, color: Color, y: number, size = 48): void {
  grid.pack(makeIcon(grid, name, color), (SIDE - size) / 2, y - size / 2, size, size);
}
