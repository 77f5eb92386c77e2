import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { Prefs, PrefsData, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { runProgram } from '../support/program.js';

const SOURCE = fileURLToPath(new URL('settings.epc', import.meta.url));

describe('Prefs', () => {
  let folder, compiled, file, prefs, data;
  let count = 0;
  const values = (holder) =>
    ['sound', 'volume', 'speed', 'owner'].map((name) => holder.getValue(`main:${name}`));

  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'node-efl-prefs-'));
    compiled = join(folder, 'settings.epb');
    execFileSync('elm_prefs_cc', [SOURCE, compiled], { timeout: 20_000, stdio: 'ignore' });
  });
  after(() => rmSync(folder, { recursive: true }));
  beforeEach(() => {
    const win = new Window({ size: [300, 400], visible: true });
    win.content = prefs = new Prefs(win);
    prefs.load(compiled);
    file = join(folder, `${count++}.cfg`);
    prefs.data = data = new PrefsData(file);
  });
  afterEach(() => data.delete());

  it('shows the defaults, takes other values and resets', () => {
    expect(values(prefs)).to.deep.equal([true, 4, 0.5, 'Ada']);
    expect(prefs.getValue('main:since').getFullYear()).to.equal(2020);
    prefs.setValue('main:volume', 9);
    prefs.setValue('main:owner', 'Zoë');
    expect(values(prefs)).to.deep.equal([true, 9, 0.5, 'Zoë']);
    prefs.reset();
    expect(values(prefs)).to.deep.equal([true, 4, 0.5, 'Ada']);
  });

  it('follows its data, which survives in the file', async () => {
    const signals = Promise.all([once(prefs, 'item,changed'), once(data, 'changed')]);
    data.setValue('main:speed', 1.25);
    expect(await signals).to.deep.equal([['main:speed'], ['main:speed']]);
    expect(prefs.getValue('main:speed')).to.equal(1.25);
    data.save();
    const again = new PrefsData(file);
    expect(values(again)).to.deep.equal([true, 4, 1.25, 'Ada']);
    expect(again.getValue('main:absent')).to.equal(null);
    again.delete();
  });

  it('saves by itself when asked to', async () => {
    data.save();
    data.autoSave = true;
    data.setValue('main:sound', false);
    expect(await once(data, 'autosaved')).to.deep.equal(['main']);
  });

  it('reports its buttons', async () => {
    data.setValue('main:volume', 1);
    const signals = Promise.all([once(prefs, 'action'), once(prefs, 'page,saved')]);
    for (const name of ['main:about', 'main:save'])
      c.evas_object_smart_callback_call(prefs.itemWidget(name), 'clicked');
    expect(await signals).to.deep.equal([['main:about'], ['main']]);
  });

  it('hides, disables and locks items', () => {
    prefs.setItemVisible('main:volume', false);
    prefs.setItemDisabled('main:sound', true);
    prefs.setItemEditable('main:owner', false);
    expect(prefs.isItemVisible('main:volume')).to.equal(false);
    expect(prefs.isItemDisabled('main:sound')).to.equal(true);
    expect(prefs.isItemEditable('main:owner')).to.equal(false);
  });

  it('swallows an object and gives it back', async () => {
    // EFL logs that it cannot find the swallow item's own layout.
    const { stdout } = await runProgram(`import { Label, Prefs, Window } from 'node-efl';
      const win = new Window(), prefs = new Prefs(win), label = new Label(win);
      prefs.load(${JSON.stringify(compiled)}, 'extra');
      console.log(prefs.swallow('extra:slot', label), prefs.unswallow('extra:slot') === label);
      win.delete();`);
    expect(stdout).to.equal('true true\n');
  });

  it('counts references, and adds and removes C callbacks', async () => {
    const keys = [];
    const callback = (type, from, key) => keys.push([type, from, key]);
    const which = [data, c.ELM_PREFS_DATA_EVENT_ITEM_CHANGED, callback];
    c.elm_prefs_data_unref(c.elm_prefs_data_ref(data));
    c.elm_prefs_data_event_callback_add(...which);
    data.setValue('main:new', 1);
    await settle();
    expect(c.elm_prefs_data_event_callback_del(...which)).to.equal(true);
    data.setValue('main:new', 2);
    await settle();
    expect(keys).to.deep.equal([[c.ELM_PREFS_DATA_EVENT_ITEM_CHANGED, data, 'main:new']]);
    c.elm_prefs_data_unref(data);
    expect([data.deleted, prefs.data]).to.deep.equal([true, null]);
  });

  it('names what is wrong', () => {
    expect(() => prefs.getValue('main')).to.throw(RangeError, 'page:item');
    expect(() => prefs.setValue('main:volume', 'loud')).to.throw(TypeError, 'number');
    expect(() => data.setValue('main:sound', 1)).to.throw(TypeError, 'boolean');
    expectEflError(() => prefs.load(compiled), 'ERR_EFL_INVALID_STATE');
    expectEflError(() => new Prefs(prefs).load(join(folder, 'absent.epb')), 'ERR_EFL_LOAD');
    expectEflError(() => new PrefsData(folder), 'ERR_EFL_LOAD');
  });
});
