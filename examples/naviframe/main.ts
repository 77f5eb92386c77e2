// A remote control for a room, with pages, a popup and rotation.
//
//   wheel or bezel   picks a device, or sets its value
//   Return or click  opens the device's page
//   Menu             opens a popup
//   Back or Escape   closes the popup, pops the page, or lowers the window
import { Box, Label, Naviframe, Popup, rotary, Slider, Window } from 'node-efl';
import { card, type Device, FILL, gauge } from './panels';

const devices: Device[] = [
  { name: 'Lamp', unit: '%', range: [0, 100], step: 5, value: 60, color: [224, 138, 20, 255] },
  { name: 'Heating', unit: '°', range: [10, 30], step: 1, value: 21, color: [214, 72, 66, 255] },
  { name: 'Music', unit: '%', range: [0, 100], step: 5, value: 35, color: [38, 132, 214, 255] },
];
let selected = 0;

const win = new Window({ title: 'Living room', size: [360, 560] });
const nav = new Naviframe(win);
win.content = nav;

function page(hint: string): Box {
  const box = new Box(nav, { padding: [0, 10] });
  return box.pack(new Label(box, { text: hint, margin: [0, 0, 10, 0] }));
}

function openDevice(device: Device): void {
  const box = page('Turn to adjust. Back returns.');
  const { view, update } = gauge(box, device);
  const { range, step, value } = device;
  const slider = new Slider(box, { ...FILL, weight: [1, 0], margin: [12, 12, 0, 12], range, value });
  const setValue = (wanted: number): void => {
    slider.value = Math.round(wanted / step) * step;
    device.value = slider.value;
    update();
    showSelection();
  };
  slider.on('changed', () => setValue(slider.value));
  slider.on('rotary', ({ delta }) => setValue(device.value + delta * step));
  box.pack(view, slider);
  update();
  // The slider has the rotation while this page is in view.
  nav.push(box, { title: device.name, rotary: slider });
}

const home = page('Turn to pick. Return opens. Menu has more.');
const cards = devices.map((device, index) => {
  const made = card(home, device);
  made.view.margin = [12, 12, 0, index === devices.length - 1 ? 12 : 0];
  made.view.on('mouse,up', () => {
    selected = index;
    showSelection();
    openDevice(device);
  });
  home.packEnd(made.view);
  return made;
});

function showSelection(): void {
  cards.forEach(({ update }, index) => update(index === selected));
}

home.on('rotary', ({ delta }) => {
  selected = Math.min(Math.max(selected + delta, 0), devices.length - 1);
  showSelection();
});
win.on('key,down', (event) => {
  const device = devices[selected];
  if (event.keyname !== 'Return' || !device || rotary.activated !== home) return;
  event.handled = true;
  openDevice(device);
});

nav.on('more', async () => {
  const text = 'While this is open, it takes Back, and the page below gets no rotation.';
  const popup = new Popup(nav, { title: 'Options', text, buttons: ['Close', 'Quit'] });
  popup.on('back', () => popup.delete());
  if ((await popup.ask()) === 'Quit') win.delete();
});
nav.on('back', () => (nav.items.length > 1 ? nav.pop() : win.lower()));

showSelection();
nav.push(home, { title: 'Living room', rotary: home });
rotary.fromWheel(win);
win.show();
