import { Box, Button, Label, Naviframe, Popup, Window } from 'node-efl';

function counterPage(nav: Naviframe): Box {
  let count = 0;
  const page = new Box(nav, { padding: [0, 12] });
  const label = new Label(page, { text: 'Count: 0' });
  const add = new Button(page, { text: 'Add one' });
  const about = new Button(page, { text: 'About' });
  add.on('clicked', () => (label.text = `Count: ${++count}`));
  about.on('clicked', () =>
    nav.push(new Label(nav, { text: 'Made with node-efl.' }), { title: 'About this app' }),
  );
  return page.pack(label, add, about);
}

/** Opens the app's window. The app and its tests both start here. */
export function createApp(): Window {
  const win = new Window({ title: 'Counter', size: [360, 480] });
  const nav = new Naviframe(win);
  win.content = nav;
  nav.push(counterPage(nav), { title: 'Counter' });

  // On a desktop, More is the Menu key and Back is Escape.
  nav.on('more', () => {
    const popup = new Popup(nav, { title: 'Options', text: 'Back closes this.' });
    popup.on('back', () => popup.delete());
    popup.show();
  });
  nav.on('back', () => (nav.items.length > 1 ? nav.pop() : win.lower()));

  win.show();
  return win;
}
