import { expect } from 'chai';
import * as efl from 'node-efl';
import { click, getAllByText, getByText, queryByText, settle, snapshot } from 'node-efl/testing';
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
    expect(snapshot(menu, { hidden: true })).to.equal('Menu\n  MenuItem "File"\n    MenuItem "Open" [hidden]');
    await click('File');
    await click('Open');
    expect(picked).to.deep.equal(['Open']);
  });

  it('are cut short in an error', () => {
    const list = openScene().add(efl.List, FILL);
    for (const text of rows(45)) list.append(text);
    expect(() => getByText('None')).to.throw(/"Row 39"\n +… and 5 more$/);
  });
});
