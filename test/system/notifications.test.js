import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { startProgram } from '../support/program.js';
import { startNotificationServer } from './notification-server.js';

describe('desktop notifications', () => {
  let folder, server;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), 'node-efl-bus-'));
    server = await startNotificationServer(folder);
  });
  after(() => {
    server?.stop();
    rmSync(folder, { recursive: true, force: true });
  });

  it('sends one, learns its id and closes it', async () => {
    const [found, sent, closed] = ['GetCapabilities', 'Notify', 'CloseNotification'].map((name) =>
      once(server.calls, name),
    );
    const program = startProgram(
      `import * as c from 'node-efl/c';
      console.log(c.elm_need_sys_notify(), c.elm_sys_notify_singleton_get());
      process.stdin.on('data', () =>
        c.elm_sys_notify_send(0, null, 'Tea', 'It is ready', c.ELM_SYS_NOTIFY_URGENCY_LOW, -1, c.elm_sys_notify_close));`,
      { env: { DBUS_SESSION_BUS_ADDRESS: server.address } },
    );
    await found;
    program.child.stdin.write('send');
    expect(String(await sent))
      .to.include('Tea')
      .and.include('It is ready');
    expect((await closed)[0].readUInt32LE()).to.equal(7);
    program.child.stdin.end();
    expect(await program.ended).to.include({ code: 0, stdout: 'true [SystemNotifier]\n', stderr: '' });
  });
});
