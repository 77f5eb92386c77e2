import { expect } from 'chai';
import { Box, Button, Window } from 'node-efl';

/** A shown window filled by a box. `add` makes a widget and packs it. */
export function openScene(size = [300, 300]) {
  const win = new Window({ title: 'Kit', size });
  const box = new Box(win);
  win.content = box;
  win.show();
  return { win, box, add: (type, props) => pack(box, type, props) };
}

export function pack(box, type, props) {
  const widget = new type(box, { weight: [1, 0], align: [-1, -1], ...props });
  box.packEnd(widget);
  return widget;
}

export const FILL = { weight: [1, 1] };

/** Makes a button that counts its clicks in `clicks`. */
export function countingButton(box, text) {
  const button = pack(box, Button, { text });
  const counter = { button, clicks: 0 };
  button.on('clicked', () => counter.clicks++);
  return counter;
}

/** The error that the promise rejects with. */
export async function failureOf(promise) {
  const error = await promise.then(
    () => null,
    (reason) => reason,
  );
  expect(error, 'the rejection').to.be.instanceOf(Error);
  return error;
}
