// A handler gets every detent, with no widget involved. On a desktop, turn the mouse wheel.
import { app, Label, rotary, type RotaryEvent, Window } from 'node-efl';

const win = new Window({ title: 'Rotary handler', size: [360, 360] });
const label = new Label(win, { text: 'Turn the bezel or the wheel', scale: 1.6 });
win.content = label;

let position = 0;
function onRotate(event: RotaryEvent): void {
  position += event.delta;
  label.text = `${event.direction}: ${position}`;
  event.stopPropagation();
}

rotary.on('rotate', onRotate);
app.on('terminate', () => rotary.off('rotate', onRotate));

rotary.fromWheel(win);
win.show();
