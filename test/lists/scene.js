import { Window } from 'node-efl';

/** A widget of that class that fills a shown window. */
export function filling(Class, props, size = [320, 400]) {
  const win = new Window({ size });
  const widget = new Class(win, props);
  win.content = widget;
  win.show();
  return widget;
}

/** The payloads of a signal, each passed through `pick`. */
export function heard(widget, name, pick = (item) => item.text) {
  const payloads = [];
  widget.on(name, (payload) => payloads.push(pick(payload)));
  return payloads;
}

export const texts = (items) => items.map((item) => item.text);

export function* upTo(count) {
  for (let number = 0; number < count; number++) yield number;
}

export const HARD_TEXT = `<b>a</b> &amp; "q" 🙂 שלום\nz`;
