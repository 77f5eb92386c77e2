import { Label, Naviframe, Window } from 'node-efl';
import { settle } from 'node-efl/testing';

export function shownWindow(props) {
  return new Window({ size: [320, 400], visible: true, ...props });
}

/** A shown naviframe at rest, with a page for each title. */
export async function naviframeWith(...titles) {
  const win = shownWindow();
  const nav = new Naviframe(win);
  win.content = nav;
  const push = (title, options) => nav.push(new Label(nav, { text: title }), { title, ...options });
  const pages = [];
  for (const title of titles) {
    const last = pages.at(-1);
    pages.push(last ? nav.insertAfter(last, new Label(nav, { text: title }), { title }) : push(title).item);
  }
  await settle();
  return { win, nav, push, pages, titles: () => nav.items.map(({ title }) => title).join(' ') };
}
