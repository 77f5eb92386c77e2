// The folder that a sweep lives in, and the limits on its child processes.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import { PNG } from 'pngjs';
import { UNFORGIVING } from '../../support/program.js';
import { startNotificationServer } from '../../system/notification-server.js';
import { readJournal } from './journal.js';

const near = (path) => fileURLToPath(new URL(path, import.meta.url));
const MAX_RESIDENT_BYTES = 3 * 2 ** 30;
// These choose the builds of EFL and the addon, and their sanitizers.
const INHERITED = [
  'PATH',
  'LD_PRELOAD',
  'LD_LIBRARY_PATH',
  'NODE_EFL_ADDON',
  'ASAN_OPTIONS',
  'UBSAN_OPTIONS',
];
const DEAD_PROXY = 'http://127.0.0.1:1';
// Evas shuns Xvfb's OpenGL unless it is told not to.
const SOFTWARE_GL = { ELM_ACCEL: 'gl', EVAS_GL_NO_BLACKLIST: '1' };

export function writeFixtures(root, plan) {
  const folder = join(root, 'fixtures');
  mkdirSync(join(folder, 'folder/inner'), { recursive: true });
  const picture = (width, height) =>
    PNG.sync.write({ width, height, data: Buffer.alloc(4 * width * height, 200) });
  const files = {
    plan: serialize(plan),
    'picture.png': picture(8, 8),
    'tall.png': picture(2, 65_000),
    'wide.png': picture(32_767, 2),
    'shape.svg': '<svg viewBox="0 0 9 9"><circle cx="4" cy="4" r="3"/></svg>',
    'notes.txt': 'One\ntwo\n',
    'empty.png': '',
    'folder/a.txt': 'a',
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const options = { timeout: 60_000, stdio: 'ignore', env: environment(root) };
  execFileSync('edje_cc', [near('../../edje/fixtures/parts.edc'), join(folder, 'parts.edj')], options);
  execFileSync('elm_prefs_cc', [near('../../system/settings.epc'), join(folder, 'settings.epb')], options);
  return folder;
}

/** Nothing in it leads out of `home`, apart from the display. */
function environment(home, display) {
  const nowhere = `unix:path=${join(home, 'no-bus')}`;
  return {
    ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])),
    ...{ HOME: home, TMPDIR: home, XDG_RUNTIME_DIR: home },
    ...{ DBUS_SESSION_BUS_ADDRESS: nowhere, DBUS_SYSTEM_BUS_ADDRESS: nowhere, ECORE_NO_SYSTEM_MODULES: '1' },
    ...{ PULSE_SERVER: `unix:${join(home, 'no-sound')}`, http_proxy: DEAD_PROXY, https_proxy: DEAD_PROXY },
    ...(display ? { DISPLAY: display, XAUTHORITY: process.env.XAUTHORITY } : { ELM_ENGINE: 'buffer' }),
    ...{ NODE_EFL_BACKEND: 'native', ELM_PROFILE: 'standard', EINA_LOG_LEVEL: '0', LANG: 'C.UTF-8' },
    ...UNFORGIVING,
  };
}

function usage(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ').map(Number);
  return { seconds: (fields[11] + fields[12]) / 100, bytes: fields[21] * 4096 };
}

/** Gives why the child must end, if it must. A hang is judged by processor time, which load does not stretch. */
function overseer(pid, journal, patience) {
  let progress = {};
  return () => {
    const [{ seconds, bytes }, { size }] = [usage(pid), statSync(journal)];
    if (size !== progress.size) progress = { size, seconds, time: Date.now() };
    if (bytes > MAX_RESIDENT_BYTES) return 'ran out of memory';
    if (seconds - progress.seconds > patience) return 'hung';
    return Date.now() - progress.time > 8000 * patience ? 'stalled' : undefined;
  };
}

/** Runs cases in one process, until they end or it does. */
export async function runChild({ root, fixtures, display, need, patience }, ids) {
  const home = mkdtempSync(join(root, 'home-'));
  const [cwd, journal, log] = ['work', 'journal', 'log'].map((name) => join(home, name));
  mkdirSync(cwd);
  writeFileSync(journal, '');
  const output = openSync(log, 'w');
  const bus = need === 'bus' ? await startNotificationServer(home) : undefined;
  const child = spawn(process.execPath, [near('child.js'), fixtures, journal, ...ids], {
    cwd,
    env: {
      ...environment(home, ['display', 'gl'].includes(need) ? display : undefined),
      ...(need === 'gl' && SOFTWARE_GL),
      ...(bus && { DBUS_SESSION_BUS_ADDRESS: bus.address }),
    },
    stdio: ['ignore', output, output],
  });
  closeSync(output);
  const offence = overseer(child.pid, journal, patience);
  let verdict;
  let ticksToReport = 20;
  // A sanitizer takes some seconds to print where the child was.
  const watch = setInterval(() => {
    if (verdict && --ticksToReport === 0) child.kill('SIGKILL');
    if (!verdict && (verdict = offence())) child.kill('SIGABRT');
  }, 250);
  const [code, signal] = await once(child, 'exit');
  clearInterval(watch);
  bus?.stop();
  const cases = readJournal(journal);
  const finished = cases.at(-1)?.entries.some(([tag]) => tag === 'finished');
  const death = verdict ?? signal ?? (code === 0 && finished ? undefined : `ended with code ${code}`);
  return { home, cases, death, output: death && readFileSync(log, 'utf8').slice(-3000) };
}
