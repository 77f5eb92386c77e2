// `node-efl run` loads this into the app's process, before the app.
import '../core/classes';
import { windowWatchers } from '../custom/window';
import type { Window } from '../generated/classes';
import { screenshot } from '../testing/screenshot';
import { dressAsDevice } from './device-frame';
import { DEVICE_VARIABLE, DEVICES, SCREENSHOT_VARIABLE } from './devices';

/** Reads a variable that is meant for this process, and not for those that it starts. */
function take(name: string): string {
  const value = process.env[name] ?? '';
  delete process.env[name];
  return value;
}

function saveFirstWindow(path: string): void {
  let begun = false;
  const save = async (window: Window): Promise<void> => {
    if (begun) return;
    begun = true;
    await screenshot(window, path);
    console.log(`Saved ${path}`);
    process.exit(0);
  };
  const fail = (problem: string): never => {
    console.error(`node-efl: no screenshot: ${problem}`);
    return process.exit(1);
  };
  windowWatchers.add((window) =>
    window.once('show', () => save(window).catch((error: Error) => fail(error.message))),
  );
  process.on('exit', (code) => void (begun || code !== 0 || fail('the app ended without showing a window')));
  setTimeout(() => begun || fail('the app showed no window in 30 seconds'), 30_000).unref();
}

const device = DEVICES[take(DEVICE_VARIABLE)];
if (device) windowWatchers.add((window) => dressAsDevice(window, device));

const path = take(SCREENSHOT_VARIABLE);
if (path) saveFirstWindow(path);
