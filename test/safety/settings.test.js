import { expect } from 'chai';
import { resultOf } from './isolated.js';

describe('a setting that changes under live widgets', () => {
  it('may be the language, which a menu hears of and gives to all its items', async () => {
    const body = `const menu = new efl.Menu(win);
      const top = c.elm_menu_item_add(menu, null, null, 'Top', null);
      const items = [top, c.elm_menu_item_add(menu, top, null, 'Below', null)];
      let heard = 0;
      menu.on('language,changed', () => heard++);
      for (const item of items) c.elm_object_item_domain_translatable_part_text_set(item, null, 'none', 'Open');
      c.elm_language_set('C');
      return [heard, ...items.map((item) => item.text)];`;
    expect(await resultOf(body)).to.deep.equal([1, 'Open', 'Open']);
  });

  it('finds no menu that has outlived its parent, wherever it was packed', async () => {
    const body = `const [first, second] = [1, 2].map(() => new efl.Box(win));
      const [made, moved] = [first, win].map((parent) => new efl.Frame(win, { content: new efl.Menu(parent) }).content);
      c.elm_menu_parent_set(moved, second);
      new efl.Frame(win, { content: moved });
      first.delete();
      const afterFirst = [made.deleted, moved.deleted];
      second.delete();
      efl.config.mirrored = true;
      return [...afterFirst, moved.deleted];`;
    expect(await resultOf(body)).to.deep.equal([true, false, true]);
  });
});
