import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import * as c from '../generated/functions';
import { EvdevDecoder } from './evdev-decoder';
import { OpenSource, type RotarySource, type RotarySourceOptions } from './rotary-source';

export interface RotaryDeviceOptions extends RotarySourceOptions {
  /** The one `REL_` or `ABS_` code to follow. By default: X, dial, wheel and misc. */
  axis?: number;
  /** The layout of its events. By default this process's own, which is what the kernel gives. */
  wordSize?: 32 | 64;
}

const site = 'rotary.fromDevice';

function makeDecoder({ axis, wordSize = /64|s390x/.test(process.arch) ? 64 : 32 }: RotaryDeviceOptions) {
  if (wordSize !== 32 && wordSize !== 64) check.outOfRange(wordSize, '32 or 64', site, 'wordSize');
  return new EvdevDecoder(wordSize, axis === undefined ? axis : check.int(axis, 0, 0xffff, site, 'axis'));
}

function openDescriptor(path: string): number {
  try {
    return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const remedy = code === 'EACCES' ? ". Input devices usually need membership of the group 'input'" : '';
    throw new EflError('ERR_EFL_LOAD', `${site}: ${message}${remedy}`, { cause });
  }
}

/** What is there to read now, or null once the device is gone. */
function readAvailable(fd: number): Uint8Array | null {
  const buffer = Buffer.allocUnsafe(3072);
  try {
    const length = readSync(fd, buffer);
    return length > 0 ? buffer.subarray(0, length) : null;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EAGAIN' ? buffer.subarray(0, 0) : null;
  }
}

export function openDevice(path: string, options: RotaryDeviceOptions): RotarySource {
  check.string(path, site, 'path');
  const source = new OpenSource(options, site);
  const decoder = makeDecoder(options);
  const fd = openDescriptor(path);
  const onReadable = (): void => {
    const bytes = readAvailable(fd);
    if (!bytes) return source.close();
    for (const { steps, time } of decoder.decode(bytes)) source.turn(steps, time);
  };
  source.start(() => {
    c.descriptor_unwatch(onReadable);
    closeSync(fd);
  });
  try {
    const stats = fstatSync(fd);
    if ((stats.isCharacterDevice() || stats.isFIFO()) && c.descriptor_watch(fd, onReadable)) return source;
    throw new EflError('ERR_EFL_LOAD', `${site}: ${path} is not an input device`);
  } catch (error) {
    source.close();
    throw error;
  }
}
