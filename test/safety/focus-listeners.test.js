import { expect } from 'chai';
import { resultOf } from './isolated.js';

const SETUP = `const other = new efl.Button(win, { geometry: [180, 180, 20, 20], visible: true });
  const onFocusLost = async (listener) => {
    await settle();
    other.focused = true;
    await settle();
    other.once('unfocused', listener);
  };`;

describe("another widget's focus listener", () => {
  for (const [name, remove] of [
    ['deletes', 'first.delete()'],
    ['pops', 'void nav.pop()'],
    ['pops, as C does,', 'c.elm_naviframe_item_pop(nav)'],
  ]) {
    it(`${name} the page that a push is covering`, async () => {
      const body = `${SETUP}
        const nav = (win.content = new efl.Naviframe(win));
        const button = new efl.Button(nav);
        const first = await nav.push(button, { title: 'One' });
        const spares = new efl.Naviframe(win);
        await onFocusLost(() => other.once('focused', () => (useUpSpares(() => spares.push(null).item), ${remove})));
        button.focused = true;
        await settle();
        await nav.push(new efl.Button(nav), { title: 'Two' });
        await settle();
        return nav.items.map(({ title }) => title);`;
      expect(await resultOf(body)).to.deep.equal(['Two']);
    });
  }

  it('pops at once if the naviframe is at rest', async () => {
    const body = `${SETUP}
      const nav = (win.content = new efl.Naviframe(win));
      const button = new efl.Button(nav);
      const page = await nav.push(button);
      let deleted;
      await onFocusLost(() => (c.elm_naviframe_item_pop(nav), (deleted = page.deleted)));
      button.focused = true;
      return deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('pops to a page at once if the naviframe is at rest', async () => {
    const body = `${SETUP}
      const nav = (win.content = new efl.Naviframe(win));
      const first = await nav.push(null);
      const button = new efl.Button(nav);
      for (const content of [null, button]) await nav.push(content);
      let isTop;
      await onFocusLost(() => (c.elm_naviframe_item_pop_to(first), (isTop = c.elm_naviframe_top_item_get(nav) === first)));
      button.focused = true;
      return isTop;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it('deletes the item whose submenu is opening', async () => {
    const body = `${SETUP}
      const menu = new efl.Menu(win);
      const item = menu.append('Parent');
      menu.append('Child', { parent: item });
      useUpSpares(() => menu.append('Spare'));
      await onFocusLost(() => item.delete());
      item.signalEmit('elm,action,open', 'elm');
      await settle();
      return item.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  for (const [name, remove, isGone] of [
    ['the item', 'item.delete()', 'item.deleted'],
    ['the menu of the item', 'c.elm_toolbar_item_menu_set(item, false)', 'menu.deleted'],
  ]) {
    it(`deletes ${name} that a toolbar is opening`, async () => {
      const body = `${SETUP}
        const toolbar = (win.content = new efl.Toolbar(win));
        const item = toolbar.append('File');
        c.elm_toolbar_item_menu_set(item, true);
        const menu = c.elm_toolbar_item_menu_get(item);
        menu.append('Open');
        useUpSpares(() => toolbar.append('Spare'));
        let atOnce;
        await onFocusLost(() => (${remove}, (atOnce = ${isGone})));
        item.selected = true;
        await settle();
        return [atOnce, ${isGone}];`;
      expect(await resultOf(body)).to.deep.equal([false, true]);
    });
  }

  it("deletes the popup's item that is to get it", async () => {
    const body = `${SETUP}
      const popup = new efl.Popup(win, { visible: true });
      const [, second] = ['One', 'Two', 'Three'].map((text) => popup.append(text));
      useUpSpares(() => popup.append('Spare'));
      await onFocusLost(() => second.delete());
      within(popup).find((part) => part instanceof efl.Layout && part.text === 'Two').focused = true;
      await settle();
      return second.deleted;`;
    expect(await resultOf(body)).to.equal(true);
  });

  for (const [name, end] of [
    ['List', 'null, '],
    ['Ctxpopup', ''],
  ]) {
    it(`deletes the item of a ${name} before which its icon's item is being inserted`, async () => {
      const body = `const [widget, icon] = [new efl.${name}(win), new efl.Box(win, { visible: true })];
        const button = new efl.Button(icon, { visible: true });
        icon.packEnd(button);
        const old = widget.append('Old');
        await settle();
        button.focused = true;
        button.once('unfocused', () => old.delete());
        c.elm_${name.toLowerCase()}_item_insert_before(widget, old, 'New', icon, ${end}null);
        await settle();
        return widget.items.map((item) => item.text);`;
      expect(await resultOf(body)).to.deep.equal(['New']);
    });
  }
});

describe('a pending click', () => {
  it('waits while the focus passes its button', async () => {
    const body = `${SETUP}
      const button = (win.content = new efl.Button(win));
      let clicks = 0;
      button.on('clicked', () => clicks++);
      await settle();
      other.focused = true;
      button.signalEmit('elm,action,click', '');
      button.focused = true;
      other.focused = true;
      const atOnce = clicks;
      await settle();
      return [atOnce, clicks];`;
    expect(await resultOf(body)).to.deep.equal([0, 1]);
  });

  it('may empty the text that is being emptied', async () => {
    const body = `const button = (win.content = new efl.Button(win, { text: 'Once' }));
      let clicks = 0;
      button.on('clicked', () => (clicks++, (button.text = '')));
      await settle();
      button.signalEmit('elm,action,click', '');
      button.text = '';
      return [clicks, button.text];`;
    expect(await resultOf(body)).to.deep.equal([1, '']);
  });
});
