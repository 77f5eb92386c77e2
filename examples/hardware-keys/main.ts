// Menu opens a popup. Back closes it, or lowers the window if there is none.
import { Label, Naviframe, Popup, Window } from 'node-efl';

const win = new Window({ title: 'Hardware keys', size: [360, 480] });
const nav = new Naviframe(win);
win.content = nav;
nav.push(new Label(nav, { text: 'Menu opens a popup.\nBack (or Escape) lowers the window.' }), {
  title: 'Hardware keys',
});

nav.on('more', () => {
  const popup = new Popup(nav, { title: 'Options', text: 'Back closes this.' });
  // The popup is above the naviframe, so it gets the keys while it is open.
  popup.on('back', () => popup.delete());
  popup.show();
});
nav.on('back', () => win.lower());
win.show();
