import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { click, getAllByText, getByText, hover, queryByText, settle, snapshot } from 'node-efl/testing';
import { FILL, openScene } from './scene.js';

const rows = (count) => Array.from({ length: count }, (_, index) => `Row ${index}`);

describe('items', () => {
  for (const [name, count, props] of [
    ['List', 60],
    ['Genlist', 2000],
    ['Gengrid', 200, { itemSize: [100, 100] }],
    ['SegmentControl', 3],
  ]) {
    it(`of a ${name} are found in order, scrolled to and clicked`, async () => {
      const widget = openScene().add(efl[name], { ...FILL, ...props });
      const items = rows(count).map((text) => widget.append(text));
      expect(getAllByText(/^Row/)).to.deep.equal(items);
      for (const index of [count - 1, 1]) {
        await click(`Row ${index}`);
        expect(widget.selectedItem).to.equal(items[index]);
      }
    });
  }

  it('of a hoversel are found only while it is open', async () => {
    const hoversel = openScene().add(efl.Hoversel, { text: 'Pick' });
    const picked = [];
    for (const text of rows(2)) hoversel.append(text, { onSelect: () => picked.push(text) });
    expect(queryByText('Row 1')).to.equal(null);
    await click('Pick');
    await click('Row 1');
    expect(picked).to.deep.equal(['Row 1']);
  });

  it('of a menu nest, and its submenu opens', async () => {
    const menu = new efl.Menu(openScene().win);
    const picked = [];
    menu.append('Open', { parent: menu.append('File'), onSelect: () => picked.push('Open') });
    menu.openAt(20, 20);
    await settle();
    expect(snapshot(menu, { hidden: true })).to.equal(
      'Menu\n  MenuItem "File"\n    MenuItem "Open" [hidden]',
    );
    await hover('File');
    await click('Open');
    expect(picked).to.deep.equal(['Open']);
  });

  for (const name of ['Diskselector', 'Flipselector', 'Multibuttonentry', 'Index', 'Ctxpopup']) {
    it(`of a ${name} are listed`, () => {
      const widget = new efl[name](openScene().win);
      const items = rows(3).map((text) => widget.append(text));
      expect(getAllByText(/^Row/, { hidden: true })).to.deep.equal(items);
    });
  }

  it("that a widget makes for itself are found by text, such as those of an entry's menu", async () => {
    const entry = openScene().add(efl.Entry, FILL);
    const picked = [];
    c.elm_entry_context_menu_item_add(entry, 'Shout', null, c.ELM_ICON_NONE, () => picked.push('Shout'));
    expect(queryByText('Shout')).to.equal(null);
    await click(entry, { button: 'right' });
    await click('Shout');
    expect(picked).to.deep.equal(['Shout']);
  });

  it("and buttons of a file selector's own are clicked", async () => {
    const selector = openScene([500, 400]).add(efl.Fileselector, FILL);
    c.elm_fileselector_path_set(selector, fileURLToPath(new URL('.', import.meta.url)));
    const done = [];
    selector.on('done', (path) => done.push(path));
    await click('scene.js');
    await click('OK');
    expect(done).to.deep.equal([fileURLToPath(new URL('scene.js', import.meta.url))]);
  });

  it('are cut short in an error', () => {
    const list = openScene().add(efl.List, FILL);
    for (const text of rows(45)) list.append(text);
    expect(() => getByText('None')).to.throw(/"Row 39"\n +… and 5 more$/);
  });
});
