import { spawnSync } from 'node:child_process';
import { run } from './run.js';

/** Debian's and Ubuntu's names, by what they are for. `build` is always needed. */
const GROUPS = {
  build: [
    'g++',
    'make',
    'python3',
    'pkg-config',
    'libefl-all-dev',
    'libedje-bin',
    'libevas1-engines-x',
    'fonts-dejavu-core',
  ],
  test: [
    'xvfb',
    'xauth',
    'xdotool',
    'dbus-daemon',
    'libelementary-bin',
    'libxi-dev',
    'libgl1-mesa-dri',
    'gstreamer1.0-plugins-base',
  ],
  ci: ['cmake', 'clang'],
};

/** What shows that a group is there on a system without dpkg. */
const PROBES = {
  build: [
    ['c++', '--version'],
    ['make', '--version'],
    ['pkg-config', 'elementary'],
    ['edje_cc', '--version'],
  ],
  test: [
    ['Xvfb', '-help'],
    ['xdotool', 'version'],
  ],
  ci: [
    ['cmake', '--version'],
    ['clang', '--version'],
  ],
};

/** @param {string[]} command */
const works = ([command = '', ...args]) => spawnSync(command, args, { stdio: 'ignore' }).status === 0;

/** @param {string} name */
function isInstalled(name) {
  const query = spawnSync('dpkg-query', ['--show', '--showformat=${db:Status-Status}', name], {
    encoding: 'utf8',
  });
  return query.stdout.startsWith('installed');
}

/** @param {string[]} args */
function aptGet(args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  const [first = '', ...rest] = process.getuid?.() === 0 ? command : ['sudo', ...command];
  run(first, rest);
}

/** @param {string[]} extraGroups */
export function installSystemPackages(extraGroups) {
  const groups = /** @type {(keyof typeof GROUPS)[]} */ (['build', ...extraGroups]);
  if (!works(['apt-get', '--version'])) {
    const lacking = groups.filter((group) => !PROBES[group].every(works));
    if (lacking.length === 0) return;
    console.error("Install your system's packages for these, as Debian names them, and run this again:");
    console.error(`  ${lacking.flatMap((group) => GROUPS[group]).join(' ')}`);
    process.exit(1);
  }
  const missing = groups.flatMap((group) => GROUPS[group]).filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  console.log(`Installing system packages with apt-get: ${missing.join(' ')}`);
  aptGet(['update']);
  aptGet(['install', '--yes', '--no-install-recommends', ...missing]);
}
