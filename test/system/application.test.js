import { expect } from 'chai';
import { Button, config, Window } from 'node-efl';
import * as c from 'node-efl/c';
import { expectEflError } from '../support/errors.js';
import { runProgram } from '../support/program.js';

describe('the application in node-efl/c', () => {
  it("runs a program in the shape of C's elm_main", async () => {
    const result = await runProgram(`import * as c from 'node-efl/c';
      console.log(c.elm_init());
      c.elm_policy_set(c.ELM_POLICY_QUIT, c.ELM_POLICY_QUIT_LAST_WINDOW_CLOSED);
      const first = c.elm_win_util_standard_add('a', 'A');
      setImmediate(() => {
        c.elm_win_util_standard_add('b', 'B');
        first.delete();
        setImmediate(() => { console.log('exit'); c.elm_exit(); });
      });
      await c.elm_run();
      console.log(c.elm_policy_get(c.ELM_POLICY_QUIT), c.elm_shutdown());`);
    expect(result).to.include({ code: 0, stdout: '1\nexit\n1 0\n', stderr: '' });
  });

  it('says that it cannot quit when windows are hidden', () => {
    const set = () => c.elm_policy_set(c.ELM_POLICY_QUIT, c.ELM_POLICY_QUIT_LAST_WINDOW_HIDDEN);
    expectEflError(set, 'ERR_EFL_UNSUPPORTED');
  });

  it('knows its name and folders', async () => {
    const source = `import * as c from 'node-efl/c';
      c.elm_app_name_set('Notes');
      c.elm_app_base_scale_set(2);
      c.elm_app_info_set('notes', null);
      console.log(c.elm_app_name_get(), c.elm_app_base_scale_get(), c.elm_app_prefix_dir_get(), c.elm_app_data_dir_get());`;
    const result = await runProgram(source, { env: { NOTES_PREFIX: '/opt/notes' } });
    expect(result).to.include({ stdout: 'Notes 2 /opt/notes /opt/notes/share/notes\n', stderr: '' });
  });

  it('tells widgets of a new language', async () => {
    const result = await runProgram(`import { Window } from 'node-efl'; import * as c from 'node-efl/c';
      const win = new Window().on('language,changed', () => console.log('changed'));
      c.elm_language_set('C'); win.delete();`);
    expect(result).to.include({ stdout: 'changed\n', stderr: '' });
  });

  it('grows a size to fit fingers', () => {
    expect(c.elm_coords_finger_size_adjust(2, 1, 1, 5000)).to.deep.equal([2 * config.fingerSize, 5000]);
  });
});

describe('accessibility', () => {
  let win, part, reader;
  beforeEach(() => {
    win = new Window({ size: [100, 100], visible: true });
    part = new Button(win, { geometry: [0, 0, 50, 50] });
    reader = c.elm_access_object_register(part, win);
  });

  it('keeps what is said for an object, as text or from a callback', () => {
    part.accessInfo = 'Send';
    c.elm_access_info_set(reader, c.ELM_ACCESS_TYPE, 'button');
    c.elm_access_info_cb_set(reader, c.ELM_ACCESS_STATE, (obj) => (obj === reader ? 'pressed' : null));
    c.elm_access_external_info_set(reader, 'in a form');
    const said = [c.ELM_ACCESS_TYPE, c.ELM_ACCESS_STATE, c.ELM_ACCESS_CONTEXT_INFO, c.ELM_ACCESS_INFO];
    expect(said.map((type) => c.elm_access_info_get(reader, type))).to.deep.equal([
      'button',
      'pressed',
      'in a form',
      null,
    ]);
    expect(part.accessInfo).to.equal('Send');
  });

  it('highlights and activates an object', async () => {
    // With no PATH, the speech synthesiser stays silent.
    const source = `import { Button, config, Window } from 'node-efl'; import * as c from 'node-efl/c';
      config.accessEnabled = true;
      const win = new Window(), part = new Button(win), reader = c.elm_access_object_register(part, win);
      c.elm_access_action_cb_set(reader, c.ELM_ACCESS_ACTION_HIGHLIGHT, (obj) => console.log('lit', obj === reader));
      c.elm_access_activate_cb_set(reader, (obj) => console.log('activated', obj === part));
      c.elm_access_highlight_set(reader);
      c.elm_access_action(win, c.ELM_ACCESS_ACTION_ACTIVATE, { x: 0, y: 0, highlight_cycle: false });
      process.exit();`;
    expect(await runProgram(source, { env: { PATH: '/nonexistent' } })).to.include({
      code: 0,
      stdout: 'lit true\nactivated true\n',
    });
  });

  it('deletes the access object when it is unregistered', () => {
    expect(c.elm_access_object_get(part)).to.equal(reader);
    c.elm_access_object_unregister(part);
    expect([reader.deleted, c.elm_access_object_get(part)]).to.deep.equal([true, null]);
  });
});
