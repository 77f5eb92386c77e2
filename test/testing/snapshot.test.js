import { expect } from 'chai';
import * as efl from 'node-efl';
import { settle, snapshot } from 'node-efl/testing';
import { FILL, openScene, pack } from './scene.js';

const { Box, Button, Check, Label, Naviframe, Popup, Rectangle, Slider, Toolbar } = efl;
const lines = (...each) => each.join('\n');

describe('snapshot', () => {
  it("lists the program's widgets, with their texts, names and states", async () => {
    const { win, box, add } = openScene();
    const toolbar = add(Toolbar);
    toolbar.append('One');
    toolbar.append('Two').selected = true;
    add(Check, { text: 'Wi-Fi', checked: true });
    add(Slider, { name: 'volume', value: 0.25, disabled: true });
    box.packStart(new Label(box, { text: 'Say "hi"\nthere' }));
    new Rectangle(win);
    new Popup(win, { title: 'Sure?', text: 'It goes.', buttons: ['Yes'] }).show();
    win.on('back', () => {});
    await settle();
    const expected = lines(
      'Window "Kit"',
      '  Box',
      '    Label "Say \\"hi\\"\\nthere"',
      '    Toolbar',
      '      ToolbarItem "One"',
      '      ToolbarItem "Two" [selected]',
      '    Check "Wi-Fi" [checked]',
      '    Slider #volume [value=0.25, disabled]',
      '  Rectangle',
      '  Popup "Sure?" "It goes."',
      '    Button "Yes"',
    );
    expect(snapshot()).to.equal(expected);
    expect(snapshot(win, { hidden: true })).to.equal(expected);
  });

  it("puts a page's content under it, and leaves out covered pages unless asked", async () => {
    const nav = openScene().add(Naviframe, FILL);
    nav.push(new Label(nav, { text: 'First' }), { title: 'Home' });
    const form = new Box(nav);
    pack(form, Button, { text: 'Save' });
    await nav.push(form, { title: 'Edit' });
    const top = ['  NaviframeItem "Edit"', '    Button "Home"', '    Box', '      Button "Save"'];
    const covered = ['  NaviframeItem "Home" [hidden]', '    Label "First" [hidden]'];
    expect(snapshot(nav)).to.equal(lines('Naviframe', ...top));
    expect(snapshot(nav, { hidden: true })).to.equal(lines('Naviframe', ...covered, ...top));
  });

  it('shows every kind of new widget as one line, and each of them settles', async () => {
    const { win } = openScene();
    // A thumb would call a daemon, Xvfb has no OpenGL, and EFL logs errors for a combobox among so many.
    const skipped = [efl.LayoutWidget, efl.Window, efl.Thumb, efl.GLView, efl.Combobox];
    // These go round another widget, and are not made in a window.
    skipped.push(efl.CircleDatetime, efl.CircleGenlist, efl.CircleScroller, efl.CircleSpinner);
    // These list their title and subtitle too, so that a test can find them.
    skipped.push(efl.RotaryMenu, efl.RotarySelector, efl.MoreOption);
    const types = Object.values(efl).filter(
      (type) => type?.prototype instanceof efl.Widget && !skipped.includes(type),
    );
    expect(types.length).to.be.above(40);
    const widgets = types.map((type) => new type(win, { size: [200, 200] }));
    await settle();
    for (const widget of widgets)
      expect(snapshot(widget, { hidden: true })).to.match(new RegExp(`^${widget.constructor.name}( .*)?$`));
  });
});
