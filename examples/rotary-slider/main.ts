// Rotation moves an ordinary slider. Give the path of an evdev dial to use that as well as the mouse wheel.
import { rotary, Slider, Window } from 'node-efl';

const win = new Window({ title: 'Rotary slider', size: [360, 360] });
const slider = new Slider(win, { range: [0, 50], step: 1, text: '0' });
win.content = slider;

const showValue = () => (slider.text = slider.value.toFixed());
slider.on('changed', showValue);
slider.on('rotary', (event) => {
  slider.value += event.delta;
  showValue();
  event.stopPropagation();
});
rotary.activate(slider);

rotary.fromWheel(win);
if (process.argv[2]) rotary.fromDevice(process.argv[2]);
win.show();
