import { expect } from 'chai';
import { resultOf } from './isolated.js';

describe('an object that a second page takes', () => {
  const WAYS = {
    'a part that the style lacks': [
      "first.setPartContent('one', label)",
      "second.setPartContent('other', label)",
    ],
    content: ['first.content = label', 'second.content = label'],
    icon: ["first.setPartContent('icon', label)", "second.setPartContent('icon', label)"],
    "the naviframe's content": ['first.content = label', 'c.elm_object_content_set(nav, label)'],
  };

  for (const [name, [give, take]] of Object.entries(WAYS)) {
    for (const goes of ['first', 'second']) {
      it(`as ${name} belongs to that page alone, when the ${goes} goes`, async () => {
        const body = `const nav = (win.content = new efl.Naviframe(win));
          const [, first, second] = [1, 2, 3].map(() => c.elm_naviframe_item_push(nav, 'Page', null, null, null, null));
          const label = new efl.Label(nav);
          ${give};
          ${take};
          ${goes}.delete();
          await settle();
          const { deleted } = label;
          label.delete();
          return deleted;`;
        expect(await resultOf(body)).to.equal(goes === 'second');
      });
    }
  }
});

describe('content that a widget still points at', () => {
  it('is not put back once it is deleted', async () => {
    const body = `const toolbar = (win.content = new efl.Toolbar(win));
      const [first, second] = [toolbar.append('One'), toolbar.append('Two')];
      const menu = (first.content = new efl.Menu(win));
      await settle();
      menu.delete();
      toolbar.scale = 2;
      second.delete();
      await settle();
      return first.content;`;
    expect(await resultOf(body)).to.equal(null);
  });

  it('is not put back once it holds that widget', async () => {
    const body = `const [hover, frame] = [new efl.Hover(win), new efl.Frame(win)];
      hover.setPartContent('smart', frame);
      win.content = frame;
      frame.content = hover;
      hover.scale = 2;
      await settle();
      return frame.content === hover;`;
    expect(await resultOf(body)).to.equal(true);
  });

  it("may be a menu that is its parent's parent", async () => {
    const body = `const [first, second] = [new efl.Menu(win), new efl.Menu(win)];
      c.elm_menu_parent_set(first, second);
      new efl.Box(win).pack(first);
      const refusal = (() => { try { c.elm_menu_parent_set(second, first); } catch (error) { return error.name; } })();
      first.resize(50, 50);
      second.resize(60, 60);
      await settle();
      first.delete();
      return [refusal ?? null, second.deleted];`;
    expect(await resultOf(body)).to.deep.equal([null, true]);
  });
});

describe("a row's icon that moves elsewhere", () => {
  const WAYS = {
    'is taken by a frame': '',
    'is first unset': 'c.elm_object_item_part_content_unset(row, null);',
  };

  for (const [name, unset] of Object.entries(WAYS)) {
    it(`outlives its row and its list, when it ${name}`, async () => {
      const body = `const [list, frame, icon] = [new efl.List(win), new efl.Frame(win), new efl.Button(win)];
        const row = c.elm_list_item_append(list, 'Row', icon, null, null);
        ${unset}
        frame.content = icon;
        row.delete();
        list.delete();
        return frame.content === icon;`;
      expect(await resultOf(body)).to.equal(true);
    });
  }

  it('replaces the rows of its ctxpopup', async () => {
    const body = `const [menu, icon] = [new efl.Ctxpopup(win), new efl.Button(win)];
      const item = c.elm_ctxpopup_item_append(menu, 'Row', icon, null);
      menu.content = icon;
      await settle();
      return [item.deleted, menu.content === icon];`;
    expect(await resultOf(body)).to.deep.equal([true, true]);
  });
});

describe('an object that a listener gives to a page while another is taking it', () => {
  for (const goes of [0, 1]) {
    it(`is unhooked from page ${goes + 1} when that goes`, async () => {
      const body = `const nav = (win.content = new efl.Naviframe(win));
        const push = (content = null) => c.elm_naviframe_item_push(nav, 'Page', null, null, content, null);
        const [old, label] = [new efl.Label(nav), new efl.Label(nav)];
        const pages = [push(old), push()];
        const spares = Array.from({ length: 12 }, () => push());
        await settle();
        old.on('del', () => (pages[1].content = label));
        pages[0].content = label;
        for (const spare of spares) spare.delete();
        pages[${goes}].delete();
        await settle();
        label.delete();
        return nav.items.length;`;
      expect(await resultOf(body)).to.equal(1);
    });
  }
});
