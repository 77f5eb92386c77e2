import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { rotary, Slider } from 'node-efl';
import * as c from 'node-efl/c';
import { settle, waitFor } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { runProgram } from '../support/program.js';
import { focusedWindow } from './scene.js';

describe('rotation from the mouse wheel', () => {
  let win, slider, deltas;
  beforeEach(async () => {
    win = await focusedWindow();
    deltas = [];
    slider = new Slider(win, { value: 0.5 }).on('rotary', ({ delta }) => deltas.push(delta));
    win.content = slider;
    await settle();
    c.evas_event_feed_mouse_in(win.canvas, 0);
    c.evas_event_feed_mouse_move(win.canvas, 180, 180, 0);
  });

  async function wheel(...steps) {
    for (const z of steps) c.evas_event_feed_mouse_wheel(win.canvas, 0, z, 0);
    await settle();
    return deltas.splice(0);
  }

  it('is clockwise downwards, and does not also move the widget under the pointer', async () => {
    rotary.fromWheel(win);
    rotary.activate(slider);
    expect([await wheel(2), slider.value]).to.deep.equal([[1, 1], 0.5]);
    expect([await wheel(-1), slider.value]).to.deep.equal([[-1], 0.5]);
  });

  it('stays a wheel while nobody would get rotation, and once it is closed', async () => {
    const source = rotary.fromWheel(win);
    expect(await wheel(1)).to.deep.equal([]);
    const moved = slider.value;
    rotary.activate(slider);
    source.close();
    expect(await wheel(1)).to.deep.equal([]);
    expect(new Set([0.5, moved, slider.value])).to.have.lengthOf(3);
  });

  it('takes new options in place of the old, and closes with its window', async () => {
    const first = rotary.fromWheel(win);
    const second = rotary.fromWheel(win, { reverse: true, stepsPerDetent: 2 });
    rotary.activate(slider);
    expect(await wheel(1, 1, 1)).to.deep.equal([-1]);
    win.delete();
    expect([first.closed, second.closed]).to.deep.equal([true, true]);
  });
});

describe('rotation from an evdev device', () => {
  const [SYN, KEY, REL, ABS] = [0, 1, 2, 3];
  const [X, Y, DIAL, WHEEL, WHEEL_HI_RES] = [0, 1, 7, 8, 11];
  let folder, path, events;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'node-efl-dial-'));
    path = join(folder, 'event 0');
    execFileSync('mkfifo', [path]);
    events = [];
    rotary.on('rotate', (event) => events.push(event));
    return focusedWindow();
  });
  afterEach(() => {
    rotary.removeAllListeners();
    rmSync(folder, { recursive: true });
  });

  /** Input events at 12.345 s, from `[type, code, value]`. */
  function encode(wordSize, ...entries) {
    const word = wordSize / 8;
    return Buffer.concat(
      entries.map(([type, code, value]) => {
        const bytes = Buffer.alloc(2 * word + 8);
        bytes.writeUInt32LE(12, 0);
        bytes.writeUInt32LE(345_000, word);
        bytes.writeUInt16LE(type, 2 * word);
        bytes.writeUInt16LE(code, 2 * word + 2);
        bytes.writeInt32LE(value, 2 * word + 4);
        return bytes;
      }),
    );
  }

  /** Plugs the device in, sends the bytes, unplugs it, and gives the detents. */
  async function deltasOf(options, ...entries) {
    const source = rotary.fromDevice(path, { wordSize: 64, ...options });
    const device = openSync(path, 'w');
    writeSync(device, encode(options.wordSize ?? 64, ...entries));
    closeSync(device);
    await once(source, 'close');
    await settle();
    return events.map(({ delta }) => delta);
  }

  for (const wordSize of [32, 64]) {
    it(`reads the ${wordSize}-bit layout, and passes over what is not a turn`, async () => {
      const others = [
        [SYN, 0, 0],
        [KEY, DIAL, 1],
        [REL, Y, 1],
        [REL, WHEEL_HI_RES, 120],
      ];
      const deltas = await deltasOf({ wordSize }, [REL, DIAL, 2], ...others, [REL, WHEEL, -1], [REL, X, 1]);
      expect([deltas, events[0].timestamp]).to.deep.equal([[1, 1, -1, 1], 12_345]);
    });
  }

  it('joins an event that comes in two reads', async () => {
    const source = rotary.fromDevice(path, { wordSize: 64 });
    const device = openSync(path, 'w');
    const bytes = encode(64, [REL, DIAL, 1], [REL, DIAL, -1], [REL, DIAL, 1]);
    writeSync(device, bytes.subarray(0, 24 + 21));
    await waitFor(() => events.length === 1);
    writeSync(device, bytes.subarray(24 + 21, -1));
    closeSync(device);
    await once(source, 'close');
    await settle();
    expect(events.map(({ delta }) => delta)).to.deep.equal([1, -1]);
  });

  it("follows an encoder's position through its roll-over", async () => {
    const positions = [22, 23, 0, 1, 0, 23].map((position) => [ABS, X, position]);
    expect(await deltasOf({}, ...positions)).to.deep.equal([1, 1, 1, -1, -1]);
  });

  it('follows one axis, reversed, at several steps a detent', async () => {
    const options = { axis: Y, reverse: true, stepsPerDetent: 10 };
    expect(await deltasOf(options, [REL, X, 50], [REL, Y, 6], [REL, Y, 16], [REL, Y, -12])).to.deep.equal([
      -1, -1, 1,
    ]);
  });

  it('is not held up by a wild value', async () => {
    expect(await deltasOf({}, [REL, DIAL, 2 ** 31 - 1])).to.have.length(100);
  });

  it('stops at once when a listener closes it', async () => {
    const source = rotary.fromDevice(path, { wordSize: 64 });
    rotary.on('rotate', () => source.close());
    const device = openSync(path, 'w');
    writeSync(device, encode(64, [REL, DIAL, 3], [REL, DIAL, 1]));
    await once(source, 'close');
    closeSync(device);
    expect(events).to.have.length(1);
  });

  it('does not keep the process alive', async () => {
    const program = `import { rotary } from 'node-efl'; rotary.fromDevice(${JSON.stringify(path)});`;
    expect(await runProgram(program)).to.include({ code: 0, stderr: '' });
  });

  it('names what is wrong with a path or an option', () => {
    const problem = (file) => expectEflError(() => rotary.fromDevice(file), 'ERR_EFL_LOAD').message;
    expect(problem(join(folder, 'unplugged'))).to.match(/ENOENT.*unplugged/);
    for (const file of [folder, process.execPath, '/dev/null'])
      expect(problem(file)).to.include(`${file} is not an input device`);
    expect(() => rotary.fromDevice(path, { wordSize: 16 })).to.throw(RangeError, /32 or 64/);
    expect(() => rotary.fromDevice(path, { stepsPerDetent: 0 })).to.throw(RangeError, /stepsPerDetent/);
  });
});
