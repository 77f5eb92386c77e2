import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { Button, Ctxpopup, Entry, Popup } from 'node-efl';
import * as c from 'node-efl/c';
import { pressKey, settle } from 'node-efl/testing';
import { compileC } from '../support/compile.js';
import { runProgram } from '../support/program.js';
import { callLog, focusedWindow, naviframeWithPages } from './scene.js';

describe("Efl Extension's helpers", () => {
  const { note, take } = callLog();
  let win;
  beforeEach(async () => (win = await focusedWindow()));

  async function press(key) {
    await pressKey(win, key);
    await settle();
  }

  it('close a ctxpopup, then a popup, then a page', async () => {
    const nav = await naviframeWithPages(win, 2);
    const [popup, ctxpopup] = [new Popup(nav), new Ctxpopup(nav)];
    c.elm_ctxpopup_item_append(ctxpopup, 'Item', null, null);
    ctxpopup.on('dismissed', note('dismissed'));
    c.eext_object_event_callback_add(nav, c.EEXT_CALLBACK_BACK, c.eext_naviframe_back_cb);
    c.eext_object_event_callback_add(popup, c.EEXT_CALLBACK_BACK, c.eext_popup_back_cb);
    c.eext_object_event_callback_add(ctxpopup, c.EEXT_CALLBACK_BACK, c.eext_ctxpopup_back_cb);
    popup.show();
    ctxpopup.show();
    await settle();

    await press('XF86Back');
    expect([take(), popup.deleted]).to.deep.equal([['dismissed'], false]);
    await press('XF86Back');
    expect([popup.deleted, nav.items.length]).to.deep.equal([true, 2]);
    await press('XF86Back');
    expect(nav.items).to.have.length(1);
  });

  it("click the top page's more button, if there is one", async () => {
    // Tizen's theme has this part, and the default one does not.
    const theme = join(process.env.HOME, 'more-button.edj');
    execFileSync('edje_cc', [fileURLToPath(new URL('more-button.edc', import.meta.url)), theme]);
    c.elm_theme_extension_add(null, theme);
    const nav = await naviframeWithPages(win, 1);
    c.eext_object_event_callback_add(nav, c.EEXT_CALLBACK_MORE, c.eext_naviframe_more_cb);
    await press('Menu');
    const page = c.elm_naviframe_item_insert_after(nav, nav.topItem, null, null, null, null, 'more');
    page.setPartContent('toolbar_more_btn', new Button(nav).on('clicked', note('clicked')));
    await press('Menu');
    win.delete();
    c.elm_theme_extension_del(null, theme);
    expect(take()).to.deep.equal(['clicked']);
  });

  it('give Back to an entry while it has a selection, until that is disallowed', async () => {
    const nav = (await naviframeWithPages(win, 0)).on('back', note('page'));
    const entry = new Entry(nav, { text: 'some words' });
    await nav.push(entry);
    c.eext_entry_selection_back_event_allow_set(entry, true);
    c.elm_entry_select_all(entry);
    await settle();
    await press('XF86Back');
    expect([c.elm_entry_selection_get(entry), take()]).to.deep.equal([null, []]);
    await press('XF86Back');
    expect(take()).to.deep.equal(['page']);

    c.elm_entry_select_all(entry);
    await settle();
    c.eext_entry_selection_back_event_allow_set(entry, false);
    await press('XF86Back');
    expect([c.elm_entry_selection_get(entry), take()]).to.deep.equal(['some words', ['page']]);
  });

  it('grab a key for a window, where the window manager routes keys', async () => {
    const program = `import { Window } from 'node-efl';
      import * as c from 'node-efl/c';
      const [win, key] = [new Window(), 'XF86AudioRaiseVolume'];
      console.log(c.eext_win_keygrab_set(win, key), c.eext_win_keygrab_unset(win, key));
      win.delete();`;
    const router = compileC(new URL('key-router.c', import.meta.url), 'key-router', { packages: ['x11'] });
    expect(await runProgram(program)).to.include({ stdout: 'false false\n' });
    execFileSync(router, ['on']);
    const routed = await runProgram(program).finally(() => execFileSync(router));
    expect(routed).to.include({ stdout: 'true true\n' });
    expect(() => c.eext_win_keygrab_set(new Button(win), 'a')).to.throw(TypeError, /must be a Window/);
  });
});
