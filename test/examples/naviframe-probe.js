// Loaded into the example's process: prints the app's state, as a line of JSON, for each line on stdin.
import { createInterface } from 'node:readline';
import { app, Popup, rotary, Slider } from 'node-efl';
import { queryByClass } from 'node-efl/testing';

function state() {
  const [win] = app.windows;
  const nav = win.content;
  return {
    pages: nav.items.map(({ title }) => title),
    moving: nav.inTransition,
    popup: queryByClass(Popup) !== null,
    value: rotary.activated instanceof Slider ? rotary.activated.value : null,
  };
}

createInterface(process.stdin).on('line', () => console.log(JSON.stringify(state())));
