// Writes the code cache for this Node. The build runs it, and so does an install.
import { createRequire } from 'node:module';

const fromDist = createRequire(new URL('../dist/', import.meta.url));
// It runs most of the same code, and needs neither EFL nor a display.
process.env.NODE_EFL_BACKEND = 'fallback';

// What most programs do first, which would otherwise be compiled at every start.
await fromDist('./code-cache.js').writeCache(async () => {
  const { Box, Button, Label, Naviframe, Window } = fromDist('./index.js');
  const win = new Window({ title: 'Window', size: [100, 100] });
  const nav = (win.content = new Naviframe(win));
  const box = new Box(nav);
  box.packEnd(new Label(box, { text: 'Label' }));
  box.packEnd(new Button(box, { text: 'Button' }).on('clicked', () => {}));
  win.show();
  await nav.push(box, { title: 'Page' });
  win.delete();
});
