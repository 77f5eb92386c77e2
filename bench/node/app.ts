// A small app, which prints a line at its first frame and then idles.
import { Box, Button, Label, Naviframe, Window } from 'node-efl';
import { ready } from './ready';

const win = new Window({ title: 'Bench', size: [360, 640] });
const nav = new Naviframe(win);
win.content = nav;
const box = new Box(nav);
const label = new Label(box, { text: 'Hello' });
const button = new Button(box, { text: 'Press' });
button.on('clicked', () => (label.text = 'Clicked'));
box.packEnd(label);
box.packEnd(button);
void nav.push(box, { title: 'Home' });
win.canvas.once('render,post', ready);
win.show();
