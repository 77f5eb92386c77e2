// Runs one program once.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Figures } from './figures';
import { BUILT } from './programs';

const ERRORS = join(BUILT, 'errors.log');
const TIME_LIMIT_MS = 900_000;
const SETTLE_MS = 2000;
const IDLE_MS = 10_000;

/** Gets the program's id as it prints its figures, and the time that it took to, and adds figures of its own. */
export type Observer = (pid: number, elapsed: number) => Figures | Promise<Figures>;

const statusField = (folder: string, field: string): number =>
  Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(readFileSync(`${folder}/status`, 'latin1'))?.[1]);

const sleepsOf = (pid: number): number =>
  readdirSync(`/proc/${pid}/task`)
    .map((thread) => statusField(`/proc/${pid}/task/${thread}`, 'voluntary_ctxt_switches'))
    .reduce((a, b) => a + b);

export const observeStart: Observer = (pid, time) => ({
  time,
  memory: statusField(`/proc/${pid}`, 'VmRSS') / 1024,
});

export const observeIdle: Observer = async (pid) => {
  await sleep(SETTLE_MS);
  const count = async (): Promise<number> => {
    const before = sleepsOf(pid);
    await sleep(IDLE_MS);
    return sleepsOf(pid) - before;
  };
  return { wakeUps: await count(), laterWakeUps: await count() };
};

export async function measure(
  [command, ...args]: [string, ...string[]],
  observe?: Observer,
): Promise<Figures> {
  const errors = openSync(ERRORS, 'w');
  const start = performance.now();
  const child = spawn(command, args, {
    stdio: ['ignore', 'pipe', errors],
    timeout: TIME_LIMIT_MS,
    killSignal: 'SIGKILL',
  });
  closeSync(errors);
  const ended = once(child, 'exit');
  const [line] = await Promise.race([
    once(child.stdout as Readable, 'data'),
    once(child, 'close').then(() => []),
  ]);
  const elapsed = performance.now() - start;
  if (!line || !child.pid) throw new Error(`${[command, ...args].join(' ')} gave no figures. See ${ERRORS}`);
  try {
    return { ...(JSON.parse(String(line)) as Figures), ...(await observe?.(child.pid, elapsed)) };
  } finally {
    child.kill('SIGKILL');
    await ended;
  }
}
