import { Box, Window } from 'node-efl';

/** A widget in a shown window of its own, as wide as the window. */
export function stage(Type, props = {}) {
  const win = new Window({ size: [480, 480] });
  const box = (win.content = new Box(win));
  const widget = new Type(box, { weight: [1, 1], align: [-1, 0.5], ...props });
  box.packEnd(widget);
  win.show();
  return { win, box, widget };
}

/** Collects a signal's payloads. */
export function record(object, signal) {
  const payloads = [];
  object.on(signal, (payload) => payloads.push(payload));
  return payloads;
}
