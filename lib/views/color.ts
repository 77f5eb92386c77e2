/** Each channel is from 0 to 255. */
export type Color = [r: number, g: number, b: number, a: number];
