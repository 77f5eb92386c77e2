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
