import { readFileSync } from 'node:fs';
import { type Figures, median } from '../figures';

const BATCHES = 9;

/** In MB. */
export function memory(field: 'VmRSS' | 'VmHWM'): number {
  const status = readFileSync('/proc/self/status', 'latin1');
  return parseFloat(status.slice(status.indexOf(field) + field.length + 1)) / 1024;
}

/** Starts the clocks, and gives the function that reads them. */
export function begin(startMemory = memory('VmRSS')): () => Figures {
  const startCpu = process.cpuUsage();
  const start = performance.now();
  return () => {
    const time = performance.now() - start;
    const { user, system } = process.cpuUsage(startCpu);
    const growth = memory('VmHWM') - startMemory;
    return { time, cpu: (user + system) / 1e3, growth };
  };
}

/** @param batch Makes `size` calls in a loop of its own, so that no other call is timed with them. */
export function timeCalls(size: number, batch: () => void): Figures {
  const times = Array.from({ length: BATCHES }, () => {
    const start = performance.now();
    batch();
    return ((performance.now() - start) * 1e6) / size;
  });
  return { call: median(times) };
}

/** Watches Node's loop, and gives the function that stops and tells the longest wait of a timer, in ms. */
export function watchLoop(): () => number {
  let last = performance.now();
  let longest = 0;
  const note = (): number => {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
    return longest;
  };
  const timer = setInterval(note, 1);
  return () => (clearInterval(timer), note());
}
