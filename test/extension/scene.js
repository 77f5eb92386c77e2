import { Label, Naviframe, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle, waitFor } from 'node-efl/testing';

/** A shown window that has the focus. */
export async function focusedWindow() {
  const win = new Window({ size: [360, 360] });
  win.show();
  await waitFor(() => c.evas_focus_state_get(win.canvas));
  return win;
}

/** A naviframe that fills `win`, with that many pages. */
export async function naviframeWithPages(win, count) {
  const nav = new Naviframe(win);
  win.content = nav;
  for (let page = 0; page < count; page++) nav.push(new Label(nav), { title: `Page ${page}` });
  await settle();
  return nav;
}

/** `note(name)` gives a listener, and `take()` the names of those that ran since the last time. */
export function callLog() {
  const calls = [];
  return { note: (name) => () => void calls.push(name), take: () => calls.splice(0) };
}
