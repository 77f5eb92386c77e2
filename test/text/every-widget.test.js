import { expect } from 'chai';
import * as efl from 'node-efl';
import { settle, waitFor } from 'node-efl/testing';
import { textsOn } from '../support/shown-text.js';

const TEXTS = ['<b>a</b> &lt; &', `"é" 'ß' 😀 שלום`, 'a\r\nb\tc\u2029d\ufffc<'];

/** A part that holds one line shows a space for a line end, and any part may hide a carriage return. */
const oneLine = (text) => text.replace(/[\r\u200b]/g, '').replace(/[\n\t\u2029]/g, ' ');

function add(box, name, props) {
  const widget = new efl[name](box, { weight: [1, 1], align: [-1, -1], ...props });
  box.packEnd(widget);
  return widget;
}

function shown(overlay) {
  overlay.show();
  return overlay;
}

const widget = (name, property = 'text') => ({
  name: `${name}.${property}`,
  make: (box, text) => add(box, name, { [property]: text }),
  property,
});
const item = (name, props) => ({
  name: `a ${name}'s item`,
  make: (box, text) => add(box, name, props).append(text),
});
const row = (name, props) => ({
  name: `a ${name}'s row`,
  make: (box, text) => add(box, name, { itemText: (data) => data, ...props }).append(text),
  change: (made, text) => made.set({ data: text }).update(),
});
const popup = (property) => ({
  name: `Popup.${property}`,
  make: (box, text) => shown(new efl.Popup(box, { [property]: text })),
  property,
});
const page = (property) => ({
  name: `a page's ${property}`,
  make: (box, text) => add(box, 'Naviframe').push(new efl.Label(box), { title: 'Title', [property]: text }),
  property,
});
const overlayItem = (name, open) => ({
  name: `a ${name}'s item`,
  make(box, text) {
    const overlay = name === 'Hoversel' ? add(box, name, { weight: [1, 0] }) : new efl[name](box.parent);
    const made = overlay.append(text);
    open(overlay);
    return made;
  },
});

const CASES = [
  ...['Actionslider', 'Bubble', 'Button', 'Check', 'Combobox', 'Entry', 'FileselectorButton'].map((name) =>
    widget(name),
  ),
  ...['FileselectorEntry', 'Frame', 'Hoversel', 'Label', 'Multibuttonentry', 'Progressbar'].map((name) =>
    widget(name),
  ),
  ...['Radio', 'Slider', 'Textpath', 'Textblock'].map((name) => widget(name)),
  widget('Entry', 'placeholder'),
  ...['text', 'title'].map(popup),
  ...['title', 'subtitle'].map(page),
  ...['Flipselector', 'List', 'Multibuttonentry', 'SegmentControl', 'Toolbar'].map((name) => item(name)),
  {
    name: "a Diskselector's item",
    async make(box, text) {
      const disk = add(box, 'Diskselector', { sideTextMaxLength: 1000 });
      // Filled before its window's first frame, it sometimes draws no item.
      await settle();
      return disk.append(text);
    },
  },
  { ...item('Index', { autoHide: false }), change: null },
  row('Genlist'),
  row('Gengrid', { itemSize: [400, 100] }),
  overlayItem('Popup', shown),
  overlayItem('Ctxpopup', shown),
  overlayItem('Menu', (menu) => menu.openAt(20, 20)),
  overlayItem('Hoversel', (hoversel) => hoversel.open()),
];

function openBox() {
  const win = new efl.Window({ size: [600, 300] });
  const box = (win.content = new efl.Box(win));
  win.show();
  return box;
}

describe('plain text', () => {
  for (const {
    name,
    make,
    property = 'text',
    change = (made, text) => made.set({ [property]: text }),
  } of CASES) {
    it(`is given back and shown as it is by ${name}`, async () => {
      const box = openBox();
      const made = await make(box, TEXTS[0]);
      for (const text of change ? TEXTS : TEXTS.slice(0, 1)) {
        if (text !== TEXTS[0]) change(made, text);
        expect(made[property]).to.equal(text);
        await waitFor(() => expect(textsOn(box.parent).map(oneLine)).to.include(oneLine(text)));
        // Outside a textblock, these would be drawn as missing glyphs.
        expect(textsOn(box.parent, 'text').join()).to.not.match(/[\r\n\t]/);
      }
    });
  }

  it('is refused, not cut, if it holds a NUL', async () => {
    for (const { name, make } of CASES.filter((each) => !each.name.endsWith('row'))) {
      const error = await (async () => make(openBox(), 'a\0b'))().catch((thrown) => thrown);
      expect(error, name).to.be.instanceOf(TypeError).and.to.match(/NUL/);
    }
  });

  it('breaks lines wherever the part can', async () => {
    const box = openBox();
    for (const name of ['Label', 'Entry', 'Textblock']) add(box, name, { text: `${name}\nend` });
    shown(new efl.Popup(box, { text: 'Popup\nend' }));
    const expected = ['Label', 'Entry', 'Textblock', 'Popup'].map((name) => `${name}\nend`);
    await waitFor(() => expect(textsOn(box.parent)).to.include.members(expected));
  });

  it("is a window's title as it is", () => {
    for (const title of TEXTS) expect(new efl.Window({ title }).title).to.equal(title);
  });
});
