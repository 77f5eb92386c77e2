// Gives the run a private X server and home folder, and every test a clean slate.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { app } from 'node-efl';

const home = mkdtempSync(join(tmpdir(), 'node-efl-home-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));
// Elementary keeps its configuration there, and the developer's own must not change a result.
Object.assign(process.env, { ELM_PROFILE: 'standard', HOME: home, XDG_RUNTIME_DIR: home });
process.env.NODE_EFL_BACKEND ??= 'native';
for (const name of ['WAYLAND_DISPLAY', 'XDG_CACHE_HOME', 'XDG_CONFIG_HOME']) delete process.env[name];

let server;

export const mochaHooks = {
  async beforeAll() {
    const args = ['-displayfd', '3', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp', '-noreset'];
    server = spawn('timeout', ['3600', 'Xvfb', ...args], { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
    const [number] = await once(server.stdio[3], 'data');
    server.stdio[3].destroy();
    server.unref();
    process.on('exit', () => server.kill());
    process.env.DISPLAY = `:${String(number).trim()}`;
  },
  afterEach() {
    app.quit();
  },
};
