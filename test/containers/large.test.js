import { expect } from 'chai';
import { Box, Button, Rectangle, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';

// Above some size, the canvas is frozen while a container goes. A program must not be able to tell.
for (const count of [3, 120]) {
  describe(`deleting a box of ${count} buttons`, () => {
    let win, box, buttons, other;

    beforeEach(async () => {
      win = new Window({ size: [200, 200] });
      other = new Button(win, { text: 'Other', geometry: [100, 0, 80, 30] });
      box = new Box(win, { geometry: [0, 0, 80, 200] });
      buttons = Array.from({ length: count }, (_, at) => new Button(box, { text: `${at}` }));
      box.pack(...buttons);
      win.show();
      await settle();
    });

    for (const [how, remove] of [
      ['delete()', () => box.delete()],
      ['clear()', () => box.clear()],
    ]) {
      it(`by ${how} ends every child, and leaves the canvas thawed`, () => {
        other.focused = true;
        let ended = 0;
        for (const button of buttons) button.on('del', () => ended++);
        remove();
        expect([ended, c.evas_event_freeze_get(win.canvas)]).to.deep.equal([count, 0]);
      });

      it(`by ${how} loses no event that a del listener causes`, () => {
        other.focused = true;
        const shape = new Rectangle(win);
        const heard = [];
        win.canvas.on('object,focus,in', (object) => heard.push(object));
        buttons[1].on('del', () => c.evas_object_focus_set(shape, true));
        remove();
        expect(heard).to.include(shape);
      });

      it(`by ${how} tells the canvas that the focus has left`, () => {
        buttons[1].focused = true;
        let left = 0;
        win.canvas.on('object,focus,out', () => left++);
        remove();
        expect(left).to.be.above(0);
      });
    }

    it('keeps a freeze of the program’s own', () => {
      c.evas_event_freeze(win.canvas);
      box.delete();
      expect(c.evas_event_freeze_get(win.canvas)).to.equal(1);
      c.evas_event_thaw(win.canvas);
    });

    it('survives a del listener that deletes the window', async () => {
      buttons[1].on('del', () => win.delete());
      box.delete();
      await settle();
      expect([win.deleted, buttons.every(({ deleted }) => deleted)]).to.deep.equal([true, true]);
    });
  });
}
