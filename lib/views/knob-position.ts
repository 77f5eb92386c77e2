import { Enumeration } from '../../binding/runtime/enums';

export type ActionsliderPosition = 'left' | 'center' | 'right';

/** One of the bits that an actionslider's magnets are a set of. */
export const knobPosition = /* @__PURE__ */ new Enumeration<ActionsliderPosition, number>('position', {
  left: 1,
  center: 2,
  right: 4,
});
