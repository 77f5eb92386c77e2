import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { type Command, UsageError } from './command';
import { DEVICE_VARIABLE, DEVICES, SCREENSHOT_VARIABLE } from './devices';

const HELP = `Usage: node-efl run FILE [options] [-- arguments for the app]

Runs an app written in TypeScript or JavaScript.

  --watch            Restart when a file that it imports, or an .edc beside it, is saved.
  --device DEVICE    Preview as a mobile (360×640) or a watch (360×360, round).
                     Back is Esc or the right mouse button, More is Menu or F1, and the wheel rotates.
  --screenshot FILE  Save the window as a PNG once it has settled, then exit. Needs no display.`;

const OPTIONS = {
  watch: { type: 'boolean' },
  device: { type: 'string' },
  screenshot: { type: 'string' },
} as const;

const locate = (id: string): string => createRequire(__filename).resolve(id);

function environment({ device, screenshot }: { device?: string; screenshot?: string }): NodeJS.ProcessEnv {
  if (device !== undefined && !Object.hasOwn(DEVICES, device)) {
    throw new UsageError(`--device must be ${Object.keys(DEVICES).join(' or ')}, not '${device}'`);
  }
  if (screenshot === '') throw new UsageError('--screenshot needs a file name');
  if (!screenshot) return { ...process.env, [DEVICE_VARIABLE]: device };
  return {
    ELM_ENGINE: 'buffer',
    ...process.env,
    [DEVICE_VARIABLE]: device,
    [SCREENSHOT_VARIABLE]: resolve(screenshot),
  };
}

function nodeArguments(file: string, watch: boolean): string[] {
  const preview = ['--import', pathToFileURL(locate('./preview.js')).href];
  if (!watch) return ['--import', pathToFileURL(locate('tsx')).href, ...preview, file];
  const layouts = `--include=${join(dirname(file), '**/*.edc')}`;
  return [locate('tsx/cli'), 'watch', '--clear-screen=false', layouts, ...preview, file];
}

export const run: Command = {
  summary: 'Run an app, watch it, preview it as a device, or take its screenshot.',
  help: HELP,
  async run(args) {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    const [file, ...appArguments] = positionals;
    if (!file) throw new UsageError('run takes the file to run: node-efl run app.ts');
    if (!existsSync(file) || !statSync(file).isFile())
      throw new UsageError(`there is no file ${resolve(file)}`);

    const command = [...nodeArguments(resolve(file), values.watch ?? false), ...appArguments];
    const child = spawn(process.execPath, command, { stdio: 'inherit', env: environment(values) });
    for (const signal of ['SIGTERM', 'SIGHUP'] as const) process.on(signal, () => child.kill(signal));
    // A terminal sends Ctrl-C to the app as well, and a second one would cut its clean-up short.
    process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    return code ?? 128 + constants.signals[signal];
  },
};
