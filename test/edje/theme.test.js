import { expect } from 'chai';
import { Button, Theme } from 'node-efl';
import * as c from 'node-efl/c';
import { expectEflError } from '../support/errors.js';
import { paintedColor, shownWindow, STYLES } from './support.js';

describe('Theme', () => {
  let win, theme, button;
  beforeEach(() => {
    win = shownWindow();
    theme = new Theme();
    win.content = button = new Button(win, { theme });
  });
  afterEach(() => theme.delete());

  it('adds styles from an extension', async () => {
    theme.addExtension(STYLES);
    button.style = 'test_blue';
    expect(await paintedColor(win)).to.eql([0, 0, 255]);
    expect(theme.extensions).to.eql([STYLES]);
    expect(theme.groupsStartingWith('elm/button/base/test')).to.eql(['elm/button/base/test_blue']);
    expect([theme.getData('flavour'), Theme.default.getData('flavour')]).to.eql(['plain', null]);
    theme.removeExtension(STYLES);
    expect(theme.extensions).to.eql([]);
  });

  it('restyles live widgets with an overlay, and without it again', async () => {
    const before = await paintedColor(win);
    theme.addOverlay(STYLES);
    expect([await paintedColor(win), theme.overlays]).to.eql([[255, 0, 0], [STYLES]]);
    theme.removeOverlay(STYLES);
    expect([await paintedColor(win), theme.overlays]).to.eql([before, []]);
  });

  it('takes a mapped overlay', async () => {
    const file = c.eina_file_open(STYLES, false);
    win.theme = theme;
    c.elm_theme_overlay_mmap_add(theme, file);
    expect(await paintedColor(win)).to.eql([255, 0, 0]);
    c.elm_theme_overlay_mmap_del(theme, file);
    file.delete();
    expect(await paintedColor(win)).not.to.eql([255, 0, 0]);
  });

  it('knows what is installed', () => {
    expect(Theme.installed).to.include('default');
    expect(Theme.default.fileOfGroup('elm/button/base/default')).to.equal(
      `${c.elm_theme_system_dir_get()}/default.edj`,
    );
    expect(c.elm_theme_list_item_path_get('default')).to.eql([
      `${c.elm_theme_system_dir_get()}/default.edj`,
      true,
    ]);
    expect(c.elm_theme_list_get(null)).to.eql(['default']);
  });

  it('goes on serving its widgets once deleted, but is not handed out again', async () => {
    theme.addOverlay(STYLES);
    expect([button.theme, theme.base]).to.eql([theme, Theme.default]);
    theme.delete();
    expect([button.theme, await paintedColor(win)]).to.eql([null, [255, 0, 0]]);
  });

  it('refuses a missing file, a cycle, and deleting the default', () => {
    expectEflError(() => theme.addOverlay('gone.edj'), 'ERR_EFL_LOAD');
    expectEflError(() => Theme.default.delete(), 'ERR_EFL_INVALID_STATE');
    expect(() => (theme.base = theme)).to.throw(RangeError, 'based on itself');
    expect(() => (Theme.default.base = theme)).to.throw(RangeError, 'based on itself');
    expect(() => c.elm_theme_copy(theme, theme)).to.throw(RangeError, 'based on itself');
  });
});
