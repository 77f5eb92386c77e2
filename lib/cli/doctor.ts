import { spawnSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import '../core/classes';
import { findAddon } from '../core/backend';
import { DISPLAY_VARIABLES } from '../custom/window';
import * as c from '../generated/functions';
import { host } from '../host';
import { type Command, ownVersion } from './command';

interface Finding {
  label: string;
  value: string;
  /** What mends it, if something is wrong. */
  remedy?: string;
  /** Apps run without it. */
  optional?: boolean;
}

const install = (packages: string): string => `sudo apt install ${packages}`;

function tool(command: string, purpose: string, packages: string): Finding {
  const found = !spawnSync(command, ['-help'], { stdio: 'ignore', timeout: 5000 }).error;
  if (found) return { label: command, value: 'found' };
  return { label: command, value: `not found (${purpose})`, remedy: install(packages), optional: true };
}

/** A finding whose value may throw, such as one that a variable forces. */
function attempt(label: string, read: () => string, remedy: string): Finding {
  try {
    return { label, value: read() };
  } catch (error) {
    return { label, value: (error as Error).message, remedy };
  }
}

function displayFindings(): Finding[] {
  const name = DISPLAY_VARIABLES.find((one) => process.env[one]);
  if (!name) {
    const remedy = 'xvfb-run -a node-efl run app.ts, or node-efl run app.ts --screenshot app.png';
    return [
      { label: 'display', value: 'none', remedy, optional: true },
      { label: 'engine', value: 'buffer, with ELM_ENGINE=buffer' },
    ];
  }
  const openWindow = (): string => {
    const window = c.elm_win_util_standard_add('doctor', null);
    const engine = c.engine_name(window);
    window.delete();
    return engine;
  };
  const engines = name === 'WAYLAND_DISPLAY' ? 'libevas1-engines-wayland' : 'libevas1-engines-x';
  return [
    { label: 'display', value: `${name}=${process.env[name]}` },
    attempt('engine', openWindow, `check that the display is running, and ${install(engines)}`),
  ];
}

function backendFindings(): Finding[] {
  const found = findAddon();
  if (!('addon' in found))
    return [{ label: 'backend', value: `fallback, because ${found.cause}`, remedy: found.remedy }];
  const backend = attempt('backend', () => host.backend, 'unset NODE_EFL_BACKEND');
  if (backend.value === 'fallback')
    return [
      {
        label: 'backend',
        value: 'fallback, as NODE_EFL_BACKEND asks',
        remedy: 'unset NODE_EFL_BACKEND',
        optional: true,
      },
    ];
  if (backend.remedy) return [backend];
  return [
    backend,
    { label: 'addon', value: found.path },
    { label: 'EFL', value: c.efl_version() },
    ...displayFindings(),
  ];
}

function examine(): Finding[] {
  // The report says why the fallback serves, so its warning would only repeat that.
  process.removeAllListeners('warning');
  return [
    { label: 'node-efl', value: ownVersion() },
    { label: 'Node', value: `${process.version} on ${process.platform}-${process.arch}` },
    ...backendFindings(),
    ...(Object.keys(host.extension) as (keyof typeof host.extension)[]).map((feature) =>
      attempt(feature, () => host.extension[feature], 'unset NODE_EFL_EXTENSION NODE_EFL_BACKEND'),
    ),
    tool('edje_cc', 'compiles .edc layouts', 'libedje-bin'),
    tool('Xvfb', 'a private display for tests', 'xvfb'),
  ];
}

export const doctor: Command = {
  summary: 'Show what serves node-efl here, and how to mend what is missing.',
  help: `Usage: node-efl doctor

Shows the backend, EFL's version, the display and engine, and the source of each extension feature.
Exits with 1 if apps cannot use real EFL. Remedies name Debian's and Ubuntu's packages.`,
  run(args) {
    parseArgs({ args });
    const findings = examine();
    const width = Math.max(...findings.map(({ label }) => label.length));
    for (const { label, value, remedy } of findings) {
      console.log(
        `${label.padEnd(width)} ${value}${remedy ? `\n${' '.repeat(width)} To mend: ${remedy}` : ''}`,
      );
    }
    return findings.some(({ remedy, optional }) => remedy && !optional) ? 1 : 0;
  },
};
