import { expect } from 'chai';
import { once } from 'node:events';
import { app, Icon, Label, Plug, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { screenshot, settle } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { runProgram } from '../support/program.js';

describe('Window', () => {
  it('takes its type, name and parent when it is made', () => {
    const main = new Window({ name: 'notes' });
    const dialog = new Window({ parent: main });
    expect([main.type, main.wmName, main.name, dialog.type]).to.eql([
      'basic',
      'notes',
      'notes',
      'dialog-basic',
    ]);
    expect(new Window({ type: 'utility' }).type).to.equal('utility');
    expect(() => new Window({ type: 'round' })).to.throw(RangeError, "'basic'");
    expect(app.windows).to.have.length(3);
  });

  it('closes as by its close button', () => {
    const win = new Window({ visible: true, autoDelete: false });
    let requests = 0;
    win.on('delete,request', () => requests++).close();
    expect(win.visible).to.equal(true);
    win.set({ autoHide: true }).close();
    expect(win.visible).to.equal(false);
    win.set({ autoDelete: true }).close();
    win.close();
    expect([requests, win.deleted]).to.eql([3, true]);
  });

  it('turns by quarters only', async () => {
    const win = new Window({ size: [200, 100], visible: true });
    const changed = once(win, 'rotation,changed');
    win.rotation = 90;
    await changed;
    expect(() => (win.rotation = 45)).to.throw(RangeError, 'a multiple of 90');
    expect(win.rotation).to.equal(90);
  });

  it('keeps lists of rotations and profiles', () => {
    const win = new Window();
    expect([win.availableRotations, win.availableProfiles]).to.eql([[], []]);
    win.set({ availableRotations: [270, 0], availableProfiles: ['desktop', 'mobile'] });
    expect([win.availableRotations, win.availableProfiles]).to.eql([
      [0, 270],
      ['desktop', 'mobile'],
    ]);
  });

  it('takes only an image as its icon, and deletes nothing else', () => {
    const win = new Window();
    const [icon, label] = [new Icon(win), new Label(win)];
    win.set({ icon }).set({ icon });
    expect(() => (win.icon = label)).to.throw(TypeError, 'an image');
    expect([win.icon, icon.deleted, label.deleted]).to.eql([icon, false, false]);
  });

  it('takes a resize object once', async () => {
    const win = new Window({ size: [80, 60], visible: true });
    const [gone, kept] = [0, 1].map(() => new Label(win, { expand: true }));
    for (const label of [gone, gone, kept]) win.addResizeObject(label);
    gone.delete();
    await settle();
    expect(kept.size).to.eql([80, 60]);
  });

  it('has one menu bar, which needs no D-Bus session', async () => {
    const source = `import { Window } from 'node-efl';
      const win = new Window();
      console.log(win.menuBar(), win.menuBar() === win.menuBar());
      win.close();`;
    const result = await runProgram(source, { env: { DBUS_SESSION_BUS_ADDRESS: undefined } });
    expect(result).to.include({ stdout: '[Menu] true\n', stderr: '' });
  });

  it('can be drawn inside another', async () => {
    const parent = new Window({ size: [100, 100], visible: true });
    const inner = new Window({ parent, type: 'inlined-image', size: [50, 50], visible: true });
    inner.content = c.elm_bg_add(inner).set({ fillColor: [0, 255, 0], visible: true });
    inner.inlinedImage.geometry = [10, 10, 50, 50];
    expect((await screenshot(parent)).pixel(30, 30)).to.eql([0, 255, 0, 255]);
    expect(() => new Window({ type: 'inlined-image' })).to.throw(TypeError, 'needs a parent');
  });

  it('can be shown in a Plug', async () => {
    const name = `node-efl-test-${process.pid}`;
    const win = new Window({ size: [100, 100], visible: true });
    expectEflError(() => win.listen(name, 0, false), 'ERR_EFL_INVALID_STATE');
    const socket = new Window({ type: 'socket-image', size: [60, 40], visible: true });
    expect(socket.listen(name, 0, false)).to.equal(true);
    const plug = new Plug(win);
    const resized = once(plug, 'image,resized');
    expect(plug.connect(name, 0, false)).to.equal(true);
    const [size] = await resized;
    expect(Object.values(size)).to.eql([60, 40]);
    await settle();
  });
});
