import { expect } from 'chai';
import { Button, Entry, Rectangle, rotary } from 'node-efl';
import * as c from 'node-efl/c';
import { keyDown, keyUp, pressKey, rotate, type } from 'node-efl/testing';
import { failureOf, FILL, openScene } from './scene.js';

/** Records each key event as `down keyname/key/string +modifier`. */
function openKeyLog() {
  const { win } = openScene();
  const log = [];
  const sink = new Rectangle(win, { canvasFocus: true });
  for (const stroke of ['down', 'up']) {
    sink.on(`key,${stroke}`, ({ keyname, key, string, modifiers }) => {
      const held = ['shift', 'control', 'alt'].filter((name) => modifiers[name]).map((name) => ` +${name}`);
      log.push(`${stroke} ${keyname}/${key}/${string ?? ''}${held.join('')}`);
    });
  }
  return { win, log };
}

describe('pressKey', () => {
  for (const [name, expected] of [
    ['a', 'a/a/a'],
    ['A', 'a/A/A +shift'],
    ['+', 'equal/plus/+ +shift'],
    ['plus', 'equal/plus/+ +shift'],
    ['Enter', 'Return/Return/\r'],
    ['Space', 'space/space/ '],
    ['Back', 'XF86Back/XF86Back/'],
    ['F5', 'F5/F5/'],
    ['😀', 'U1F600/U1F600/😀'],
  ]) {
    it(`reports ${name} as X would`, async () => {
      const { win, log } = openKeyLog();
      await pressKey(win, name);
      expect(log).to.deep.equal([`down ${expected}`, `up ${expected}`]);
    });
  }

  it("presses a chord's keys in order, and releases them in reverse", async () => {
    const { win, log } = openKeyLog();
    await pressKey(win, 'Control++');
    expect(log).to.deep.equal([
      'down Control_L/Control_L/',
      'down equal/plus/+ +shift +control',
      'up equal/plus/+ +shift +control',
      'up Control_L/Control_L/ +control',
    ]);
  });

  it('applies a held modifier until it is released', async () => {
    const { win, log } = openKeyLog();
    await keyDown(win, 'Shift');
    await pressKey(win, '1');
    await keyUp(win, 'Shift');
    await pressKey(win, '1');
    expect(log.filter((line) => line.startsWith('down 1'))).to.deep.equal([
      'down 1/exclam/! +shift',
      'down 1/1/1',
    ]);
  });

  it('reaches key grabs, in its own window only', async () => {
    const windows = [openScene().win, openScene().win];
    const backs = [];
    windows.forEach((win, index) => win.on('back', () => backs.push(index)));
    for (const index of [0, 1, 0]) await pressKey(windows[index], 'XF86Back');
    expect(backs).to.deep.equal([0, 1, 0]);
  });

  it('allows the key to close the window', async () => {
    const { win } = openScene();
    new Rectangle(win, { canvasFocus: true }).on('key,down', () => win.delete());
    await pressKey(win, 'q');
    expect(await failureOf(pressKey(win, 'q'))).to.have.property('code', 'ERR_EFL_DELETED');
  });

  it('refuses what is not a key', async () => {
    const { win, box } = openScene();
    for (const name of ['', 'two words', 'a+b', 'Control+'])
      expect(await failureOf(pressKey(win, name)), name).to.be.instanceOf(RangeError);
    expect((await failureOf(pressKey(box, 'a'))).message).to.equal(
      'pressKey: win must be a Window, not a Box',
    );
  });
});

describe('type', () => {
  it('types any text', async () => {
    const entry = openScene().add(Entry, FILL);
    const text = 'Az <b> &amp; "é" e\u0301 שלום 日本 👩‍💻\n~_{}';
    await type(entry, text);
    expect(entry.text).to.equal(text);
  });

  it('moves the focus, appends, and replaces', async () => {
    const { add } = openScene();
    const [first, second] = ['Ada', 'Alan'].map((text) => add(Entry, { singleLine: true, text }));
    await type(second, ' T');
    await type(first, ' L');
    expect([first.text, second.text]).to.deep.equal(['Ada L', 'Alan T']);
    await type(second, 'Grace', { replace: true });
    expect(second.text).to.equal('Grace');
  });

  it('finds an entry by its guide, and sends Return for a newline', async () => {
    const entry = openScene().add(Entry, { singleLine: true });
    entry.setPartText('guide', 'Search');
    const searches = [];
    entry.on('activated', () => searches.push(entry.text));
    await type('Search', 'cats\n');
    expect(searches).to.deep.equal(['cats']);
  });

  it('types into whatever has the focus, given a window', async () => {
    const { win, add } = openScene();
    const entry = add(Entry, { focused: true });
    await type(win, 'ac');
    await pressKey(win, 'Left');
    await type(entry, 'b');
    expect(entry.text).to.equal('abc');
  });

  it('says why it cannot type', async () => {
    const { add, box } = openScene();
    const problemOf = async (target, text = 'a') => (await failureOf(type(target, text))).message;
    expect(await problemOf(add(Entry, { disabled: true }))).to.include('is disabled');
    expect(await problemOf(add(Entry, { editable: false }))).to.include('is not editable');
    const button = add(Button);
    c.elm_object_focus_allow_set(button, false);
    expect(await problemOf(button)).to.include('does not take the focus');
    expect(await problemOf(box, 'a\0')).to.include('NUL');
    expect(await problemOf(box, '\ud83d')).to.include('surrogate');
  });
});

describe('rotate', () => {
  it('turns by detents, towards the activated object of a window that was just shown', async () => {
    const button = openScene().add(Button);
    const turns = [];
    button.on('rotary', ({ direction }) => void turns.push(direction));
    c.eext_rotary_object_event_activated_set(button, true);
    await rotate('clockwise', 2);
    await rotate('counter-clockwise');
    expect(turns).to.deep.equal(['clockwise', 'clockwise', 'counter-clockwise']);
  });

  it('refuses any other direction', async () => {
    rotary.on('rotate', () => expect.fail('turned'));
    expect(await failureOf(rotate('left'))).to.be.instanceOf(RangeError);
  });
});
