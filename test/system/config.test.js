import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { Button, config, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { runProgram } from '../support/program.js';

const OTHER_VALUES = {
  accelPreference: 'none',
  focusAutoscrollMode: 'bring-in',
  focusMovePolicy: 'key-only',
  iconTheme: 'hicolor',
  palette: 'light',
  preferredEngine: 'buffer',
  profile: 'mobile',
  sliderIndicatorVisibleMode: 'always',
  softCursorMode: 'off',
};

describe('config', () => {
  let home;
  beforeEach(() => (home = mkdtempSync(join(tmpdir(), 'node-efl-config-'))));
  afterEach(() => rmSync(home, { recursive: true }));

  /** Runs `body` in a process with a home of its own, and gives what it returns. */
  async function inNewProcess(body) {
    const source = `import * as efl from 'node-efl'; import { screenshot } from 'node-efl/testing';
      const { config } = efl;
      console.log(JSON.stringify(await (async () => { ${body} })() ?? null)); efl.app.quit();`;
    const { code, stdout, stderr } = await runProgram(source, { env: { HOME: home } });
    expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
    return JSON.parse(stdout);
  }

  it('reads back another value for every setting, and writes no file', async () => {
    // Turning atspiEnabled on needs an accessibility bus.
    const { count, wrong } = await inNewProcess(`
      const others = ${JSON.stringify(OTHER_VALUES)};
      const names = Object.entries(Object.getOwnPropertyDescriptors(config))
        .filter(([name, { set }]) => set && name !== 'atspiEnabled').map(([name]) => name);
      const wrong = names.filter((name) => {
        const old = config[name];
        const number = old === 1 ? 0.5 : Number.isInteger(old) ? old + 1 : old / 2;
        const value = others[name] ?? (typeof old === 'boolean' ? !old : /Interval/.test(name) ? 64 : number);
        config[name] = value;
        return config[name] !== value || value === old;
      });
      return { count: names.length, wrong };`);
    expect(wrong).to.deep.equal([]);
    expect(count).to.be.above(70);
    const files = readdirSync(home, { recursive: true }).filter((name) => name.endsWith('.cfg'));
    expect(files).to.deep.equal([]);
  });

  it('scales widgets', async () => {
    const button = new Button(new Window(), { text: 'A long enough label' });
    await settle();
    const [before] = button.minSize;
    const { scale } = config;
    try {
      config.scale = scale * 2;
      await settle();
      expect(button.minSize[0]).to.be.above(before * 1.5);
    } finally {
      config.scale = scale;
    }
  });

  it('gives negative C flags positive names', () => {
    expect(config.contextMenuEnabled).to.equal(!c.elm_config_context_menu_disabled_get());
  });

  it('refuses values that EFL would ignore or clamp', () => {
    expect(() => (config.scale = 0)).to.throw(RangeError);
    expect(() => (config.thumbScrollBorderFriction = 2)).to.throw(RangeError);
    expect(() => (config.scrollAnimated = 1)).to.throw(TypeError);
  });

  it('keeps saved settings and profiles for the next process', async () => {
    await inNewProcess(`config.fingerSize = 33; config.save(); config.saveProfile('mine');
      config.addDerivedProfile('.large', 'scale-mul 200');`);
    const found = await inNewProcess(`
      const found = { finger: config.fingerSize, mine: config.hasProfile('mine'), shown: config.profiles,
        all: config.allProfiles, folder: config.getProfileFolder('mine', true) };
      config.removeDerivedProfile('.large');
      return { ...found, large: config.hasProfile('.large') };`);
    expect(found).to.include({ finger: 33, mine: true, large: false });
    expect(found.shown).to.include('mine').and.not.include('.large');
    expect(found.all).to.include('.large');
    expect(found.folder).to.equal(join(home, '.elementary/config/mine'));
  });

  it('refuses names that are paths', () => {
    for (const name of ['', '.', '..', 'a/b', 'x'.repeat(300)])
      expect(() => config.hasProfile(name)).to.throw(RangeError, 'file name');
  });

  it('edits, saves and applies a palette', async () => {
    const found = await inNewProcess(`
      const palette = config.loadPalette('mine');
      palette.setColor(':bg', 200, 40, 90, 255);
      palette.setColor(':spare', 1, 2, 3, 4);
      palette.unsetColor(':spare');
      palette.save('mine');
      palette.delete();
      config.palette = 'mine';
      const win = new efl.Window({ size: [40, 40], visible: true });
      return { colors: config.loadPalette('mine').colors, names: config.listPalettes(),
        system: [config.isSystemPalette('light'), config.isSystemPalette('mine')],
        pixel: (await screenshot(win)).pixel(20, 20) };`);
    expect(found.colors).to.deep.equal([{ name: ':bg', r: 200, g: 40, b: 90, a: 255 }]);
    expect(found.names).to.include.members(['light', 'mine']);
    expect(found.system).to.deep.equal([true, false]);
    expect(found.pixel).to.deep.equal([200, 40, 90, 255]);
    await inNewProcess(`config.deletePalette('mine')`);
    expect(existsSync(join(home, '.elementary/colors/mine.pal'))).to.equal(false);
  });

  it('lists text classes and font overlays', () => {
    expect(config.textClasses.map(({ name }) => name)).to.include('button');
    config.setFontOverlay('button', 'Serif', 20);
    expect(config.fontOverlays).to.deep.include({ textClass: 'button', font: 'Serif', size: 20 });
    config.unsetFontOverlay('button');
    config.applyFontOverlays();
    expect(config.fontOverlays).to.deep.equal([]);
  });

  it('mutes one audio channel', () => {
    config.setMuted('music', true);
    const muted = [config.isMuted('music'), config.isMuted('alert')];
    config.setMuted('music', false);
    expect(muted).to.deep.equal([true, false]);
  });

  it('joins and splits font names', () => {
    const name = c.elm_font_fontconfig_name_get('Sans', 'Bold');
    expect(name).to.equal('Sans:style=Bold');
    expect(c.elm_font_properties_get(name)).to.deep.equal({ name: 'Sans', styles: ['Bold'] });
    const families = c.elm_font_available_hash_add(['Tea:style=Bold', 'Tea:style=Thin']);
    expect(families).to.deep.include({ name: 'Tea', styles: ['Bold', 'Thin'] });
    expect(c.elm_font_properties_get('Sans')).to.equal(null);
  });
});
