// Gives the run a private X server and home folder, and every test a clean slate.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { reset, startTesting } from 'node-efl/testing';

const home = mkdtempSync(join(tmpdir(), 'node-efl-home-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));
// Elementary keeps its configuration there, and the developer's own must not change a result.
Object.assign(process.env, { ELM_PROFILE: 'standard', HOME: home, XDG_RUNTIME_DIR: home });
process.env.NODE_EFL_BACKEND ??= 'native';
for (const name of ['XDG_CACHE_HOME', 'XDG_CONFIG_HOME']) delete process.env[name];

// No test may reach, or launch, a real session bus.
process.env.DBUS_SESSION_BUS_ADDRESS = `unix:path=${join(home, 'no-bus')}`;
// EFL downloads an image whose name is a URL, and an older elm_map its tiles. A dead proxy keeps both on this machine.
for (const name of ['http_proxy', 'https_proxy', 'ftp_proxy', 'all_proxy'])
  process.env[name] = 'http://127.0.0.1:1';
process.env.no_proxy = 'localhost,127.0.0.1,::1';

// Here, not in a hook, because a test file may use EFL while it loads.
await startTesting({ timeout: 20_000 });

export const mochaHooks = { afterEach: reset };
