import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { EflError } from '../../binding/runtime/errors';

// The server picks a free number and writes it to descriptor 3, so parallel runs never collide.
// The shell ends it when its own input closes, which happens however this process ends, SIGKILL included.
// Node closes that input a moment before it has finished with the display, hence the loop.
const SCRIPT = `
  Xvfb -displayfd 3 -screen 0 "$1" -nolisten tcp -noreset </dev/null &
  exec 2>&- 3>&-
  read -r _
  tries=0
  while kill -0 $PPID && [ $((tries += 1)) -le 50 ]; do sleep 0.1; done
  kill $!
  wait`;

const REMEDY = "Install it (`apt install xvfb`), or use `display: 'buffer'`, which needs no server.";

/** Starts an X server that lasts as long as this process, and gives its `DISPLAY`. */
export async function startXvfb([width, height]: readonly [number, number]): Promise<string> {
  // Detached, so that Ctrl-C cannot take the display away while this process still cleans up.
  const shell = spawn('/bin/sh', ['-c', SCRIPT, 'node-efl-xvfb', `${width}x${height}x24`], {
    detached: true,
    stdio: ['pipe', 'ignore', 'pipe', 'pipe'],
  });
  const [lifeline, , errors, numbers] = shell.stdio as unknown as [Socket, null, Socket, Socket];
  let complaints = '';
  errors.on('data', (text) => (complaints = `${complaints}${text}`.slice(-2000)));
  const silent = new Promise((resolve) => errors.on('close', resolve));
  shell.on('error', (error) => (complaints += error.message));

  let number = '';
  for await (const text of numbers) if ((number += text).includes('\n')) break;
  if (!/^\d+\n$/.test(number)) {
    lifeline.destroy();
    await silent;
    throw new EflError('ERR_EFL_NO_DISPLAY', `Xvfb did not start: ${complaints.trim()}\n${REMEDY}`);
  }
  for (const handle of [shell, lifeline, errors]) handle.unref();
  return `:${number.trim()}`;
}
