// A circle slider from 0 to 30, which a bezel or the mouse wheel turns a step at a time.
import { CircleSlider, CircleSurface, Conformant, Label, rotary, Window } from 'node-efl';

const win = new Window({ title: 'Circle slider', size: [360, 360] });
const conformant = new Conformant(win);
win.content = conformant;
new CircleSurface(conformant);

const reading = new Label(conformant, { text: '0', scale: 6 });
conformant.content = reading;

const slider = new CircleSlider(conformant, { range: [0, 30], step: 1 });
slider.on('value,changed', () => (reading.text = String(slider.value)));
rotary.activate(slider);

rotary.fromWheel(win);
win.show();
