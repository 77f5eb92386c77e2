import { expect } from 'chai';
import { Animator } from 'node-efl';
import * as c from 'node-efl/c';
import { pressKey } from 'node-efl/testing';
import { expectEflError, uncaughtDuring } from '../support/errors.js';
import { runProgram } from '../support/program.js';
import { blackWindow } from './scene.js';

const ended = (task) => new Promise((resolve) => task.once('del', resolve));

describe('Ecore tasks', () => {
  const repeating = {
    timer: (step) => c.ecore_timer_add(0.001, step),
    'loop timer': (step) => c.ecore_timer_loop_add(0.001, step),
    idler: c.ecore_idler_add,
    'idle enterer': c.ecore_idle_enterer_add,
    'early idle enterer': c.ecore_idle_enterer_before_add,
    'idle exiter': c.ecore_idle_exiter_add,
    animator: c.ecore_animator_add,
  };
  const turn = () => new Promise((resolve) => c.ecore_timer_add(0.03, resolve));

  for (const [name, add] of Object.entries(repeating)) {
    it(`repeats the ${name} until it cancels, deletes itself or throws`, async () => {
      const waker = c.ecore_timer_add(0.002, () => true);
      const calls = [0, 0, 0];
      const errors = await uncaughtDuring(async () => {
        const tasks = [
          add(() => ++calls[0] < 3),
          add(() => (++calls[1] === 2 && tasks[1].delete()) || true),
          add(() => {
            calls[2]++;
            throw new Error('from a task');
          }),
        ];
        await Promise.all(tasks.map(ended));
        await turn();
        expect(tasks.map(({ deleted }) => deleted)).to.deep.equal([true, true, true]);
      });
      waker.delete();
      expect([calls, errors.length]).to.deep.equal([[3, 2, 1], 1]);
    });
  }

  it('runs a job once, unless it is deleted', async () => {
    const ran = [];
    c.ecore_job_del(c.ecore_job_add(() => ran.push('deleted')));
    const job = c.ecore_job_add(() => ran.push('kept') > 0);
    await ended(job);
    expect(ran).to.deep.equal(['kept']);
    expectEflError(() => c.ecore_job_del(job), 'ERR_EFL_DELETED');
  });

  it('changes and pauses a timer', () => {
    const timer = c.ecore_timer_add(100, () => true);
    timer.interval = 200;
    timer.pause();
    expect([timer.interval, timer.paused]).to.deep.equal([200, true]);
    timer.delete();
  });

  it('ends a timeline at 1', async () => {
    let last;
    await ended(c.ecore_animator_timeline_add(0.03, (position) => (last = position) >= 0));
    expect(last).to.equal(1);
    expect(c.ecore_animator_pos_map(0.5, c.ECORE_POS_MAP_ACCELERATE, 0, 0)).to.be.closeTo(
      1 - Math.SQRT1_2,
      0.01,
    );
    expect(c.ecore_animator_pos_map_n(0.5, c.ECORE_POS_MAP_CUBIC_BEZIER, [0.4, 0, 0.6, 1])).to.be.closeTo(
      0.5,
      0.01,
    );
  });

  it('tells whether an Animator ran out, and holds it while paused', async () => {
    const frames = [];
    const whole = new Animator((progress) => frames.push(progress), { duration: 0.03, easing: 'decelerate' });
    const endless = new Animator(() => {});
    whole.pause();
    await turn();
    expect(frames).to.deep.equal([]);
    whole.resume();
    endless.delete();
    expect([await whole.finished, await endless.finished, frames.at(-1)]).to.deep.equal([true, false, 1]);
    expect(() => new Animator(() => {}, { easing: 'wobble' })).to.throw(RangeError, /easing/);
  });

  it('keeps the process alive for pending tasks only', async () => {
    const { code, stdout, stderr } = await runProgram(`
      import * as c from 'node-efl/c';
      c.ecore_event_handler_add(c.ECORE_EVENT_KEY_DOWN, () => true);
      c.ecore_idle_enterer_add(() => true);
      c.ecore_job_add(() => c.ecore_timer_add(0.02, () => {
        c.ecore_animator_timeline_add(0.02, (pos) => pos < 1 || console.log('done'));
      }));`);
    expect({ code, stdout, stderr }).to.deep.equal({ code: 0, stdout: 'done\n', stderr: '' });
  });

  it('gives key events to handlers until one is done with them', async () => {
    const win = await blackWindow();
    const seen = [];
    const handlers = [
      c.ecore_event_handler_add(c.ECORE_EVENT_KEY_DOWN, (type, { keyname }) => {
        seen.push([type, keyname]);
        return keyname === 'a' ? c.ECORE_CALLBACK_DONE : c.ECORE_CALLBACK_PASS_ON;
      }),
      c.ecore_event_handler_add(c.ECORE_EVENT_KEY_DOWN, (_type, { keyname }) => void seen.push(keyname)),
    ];
    for (const key of 'ab') await pressKey(win, key);
    handlers.forEach((handler) => c.ecore_event_handler_del(handler));
    await pressKey(win, 'c');
    expect(seen).to.deep.equal([[c.ECORE_EVENT_KEY_DOWN, 'a'], [c.ECORE_EVENT_KEY_DOWN, 'b'], 'b']);
  });
});
