import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { Image, Rectangle, Transit, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { resourceCounts, screenshot } from 'node-efl/testing';
import { expectEflError, uncaughtDuring } from '../support/errors.js';
import { runProgram } from '../support/program.js';

describe('Transit', () => {
  let win, box;
  const square = () => new Rectangle(win, { geometry: [10, 10, 20, 20] });
  const quick = (props) => new Transit({ objects: [box], duration: 0.03, keepFinalState: true, ...props });
  beforeEach(() => {
    win = new Window({ size: [200, 200], visible: true });
    box = square();
  });

  it('moves, sizes and tints, and then deletes itself', async () => {
    const transit = quick().translate([0, 0], [50, 5]).resize([20, 20], [40, 60]);
    await transit.tint([0, 0, 0, 255], [255, 0, 0, 255]).go();
    expect(box.geometry).to.deep.equal([60, 15, 40, 60]);
    expect(box.color).to.deep.equal([255, 0, 0, 255]);
    expectEflError(() => transit.duration, 'ERR_EFL_DELETED');
  });

  it('puts objects back unless told to keep the final state', async () => {
    await quick({ keepFinalState: false }).translate([0, 0], [50, 5]).go();
    expect(box.geometry).to.deep.equal([10, 10, 20, 20]);
  });

  it('jumps to the end when it has no duration', async () => {
    const transit = new Transit({ objects: [box], keepFinalState: true });
    expect(transit.duration).to.equal(0);
    await transit.translate([0, 0], [7, 7]).go();
    expect(box.geometry).to.deep.equal([17, 17, 20, 20]);
  });

  it('zooms what is drawn', async () => {
    box.color = [0, 255, 0, 255];
    await quick().zoom(1, 2).go();
    expect((await screenshot(win)).pixel(35, 35)).to.deep.equal([0, 255, 0, 255]);
  });

  const pairEffects = {
    fade: (transit) => transit.fade(),
    blend: (transit) => transit.blend(),
    flip: (transit) => transit.flip('y'),
    'a resizing flip': (transit) => transit.flip('x', { resize: true, clockwise: false }),
    wipe: (transit) => transit.wipe('hide', 'left'),
    rotate: (transit) => transit.rotate(0, 45),
  };
  for (const [name, add] of Object.entries(pairEffects)) {
    it(`changes the picture with ${name}`, async () => {
      box.color = [255, 0, 0, 255];
      const back = square().set({ color: [0, 0, 255, 255], visible: false });
      const before = await screenshot(win);
      const transit = add(quick({ objects: [box, back], duration: 1000 }));
      void transit.go();
      transit.seek(0.8);
      await new Promise((resolve) => transit.effect((progress) => progress > 0.7 && resolve()));
      transit.pause();
      const during = await screenshot(win);
      expect(transit.paused).to.equal(true);
      expect(Buffer.compare(during.data, before.data)).not.to.equal(0);
    });
  }

  it('shows image files in turn', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'node-efl-frames-'));
    try {
      const file = join(folder, 'frame.png');
      await screenshot(win, file);
      const image = new Image(win);
      await quick({ objects: [image] })
        .frames([file])
        .go();
      expect(c.elm_image_file_get(image)[0]).to.equal(file);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('gives a custom effect its progress, there and back', async () => {
    const seen = [];
    await quick({ autoReverse: true })
      .effect((progress) => seen.push(progress))
      .go();
    expect([seen[0], Math.max(...seen), seen.at(-1)]).to.deep.equal([0, 1, 0]);
  });

  it('plays a chain in order, and not after a deleted link', async () => {
    const [first, second] = [quick().translate([0, 0], [5, 0]), quick().translate([0, 0], [0, 5])];
    expect(first.chain(second).chained).to.deep.equal([second]);
    const ended = new Promise((resolve) => second.on('del', resolve));
    await Promise.all([first.go(), ended]);
    expect(box.geometry).to.deep.equal([15, 15, 20, 20]);

    const never = quick();
    quick().chain(never).delete();
    expect(never.revert()).to.equal(false);
    expect(() => never.chain(never)).to.throw(RangeError);
  });

  it('ends with its last object, its window, or a delete from its own effect', async () => {
    const deleting = quick({ duration: 1000 });
    await deleting.effect(() => deleting.delete()).go();
    const orphan = quick({ duration: 1000 }).go();
    box.delete();
    await orphan;
    const closing = quick({ objects: [square()], duration: 1000 }).rotate(0, 90);
    await closing.effect((progress) => progress > 0 && win.delete()).go();
    expect([deleting.deleted, closing.deleted]).to.deep.equal([true, true]);
  });

  it('plays on after an effect throws', async () => {
    const errors = await uncaughtDuring(() =>
      quick()
        .effect((progress) => progress === 1 && expect.fail('thrown'))
        .translate([0, 0], [1, 0])
        .go(),
    );
    expect(errors.map(({ message }) => message)).to.deep.equal(['thrown']);
    expect(box.geometry[0]).to.equal(11);
  });

  it("calls C's end callbacks once each, and leaves nothing behind", async () => {
    const { wrappers, callbacks } = resourceCounts();
    const calls = [];
    const transit = quick();
    const removed = () => calls.push('removed effect');
    c.elm_transit_effect_add(transit, removed, () => calls.push('end of removed'));
    c.elm_transit_effect_add(
      transit,
      () => {},
      () => calls.push('end'),
    );
    c.elm_transit_del_cb_set(transit, (which) => calls.push(which));
    c.elm_transit_effect_del(transit, removed);
    await transit.go(0.01);
    expect(calls).to.deep.equal(['end of removed', 'end', transit]);
    expect(resourceCounts()).to.include({ wrappers, callbacks });
  });

  it('replaces its objects, and refuses to remove a stranger', () => {
    const [transit, other] = [quick(), square()];
    expect(() => transit.remove(other)).to.throw(RangeError);
    transit.objects = [other];
    expect(transit.objects).to.deep.equal([other]);
  });

  it('keeps the process alive until it is over', async () => {
    const source = `import { Transit } from 'node-efl'; await new Transit({ duration: 0.05 }).go(); console.log('over');`;
    expect(await runProgram(source)).to.include({ code: 0, stdout: 'over\n', stderr: '' });
  });
});
