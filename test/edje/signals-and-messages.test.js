import { once } from 'node:events';
import { expect } from 'chai';
import { Edje, Layout } from 'node-efl';
import * as c from 'node-efl/c';
import { resourceCounts } from 'node-efl/testing';
import { paintedColor, PARTS, shownWindow } from './support.js';

const MESSAGES = [
  { type: 'none' },
  { type: 'string', value: 'café <b>' },
  { type: 'int', value: -7 },
  { type: 'float', value: 1.5 },
  { type: 'string-set', value: ['a', 'b'] },
  { type: 'int-set', value: [1, -2, 2 ** 31 - 1] },
  { type: 'float-set', value: [0.25, -1, 8] },
  { type: 'string-int', text: 'n', value: 0 },
  { type: 'string-float', text: '', value: 0.5 },
  { type: 'string-int-set', text: 'ns', value: [4, 5] },
  { type: 'string-float-set', text: 'fs', value: [0.5, 2] },
];

for (const Host of [Edje, Layout]) {
  describe(`signals and messages of ${Host.name}`, () => {
    let win;
    const load = (group) => new Host(win, { file: [PARTS, group], geometry: [0, 0, 100, 100] });
    const deliver = () => c.edje_message_signal_process();
    beforeEach(() => (win = shownWindow()));

    it('run a program, which answers', async () => {
      const host = load('main');
      host.signalEmit('light', 'app');
      expect(await host.nextSignal('lit')).to.eql({ emission: 'lit', source: 'theme' });
      expect((host.edje ?? host).getPartState('back')).to.eql(['lit', 0.5]);
      expect(await paintedColor(win)).to.eql([0, 200, 0]);
    });

    it('match wildcards until stopped or aborted, and leave no callback behind', () => {
      const [host, heard, aborter] = [load('main'), [], new AbortController()];
      const before = resourceCounts().callbacks;
      const stop = host.onSignal('go,*', '?pp', ({ emission }) => heard.push(`1 ${emission}`));
      host.onSignal('go,*', '?pp', ({ emission }) => heard.push(`2 ${emission}`), { signal: aborter.signal });
      const steps = { a: stop, b: () => aborter.abort(), c: stop };
      for (const [name, afterwards] of Object.entries(steps)) {
        host.signalEmit(`go,${name}`, 'app');
        deliver();
        afterwards();
      }
      expect(heard).to.have.members(['1 go,a', '2 go,a', '2 go,b']);
      expect(resourceCounts().callbacks).to.equal(before);
    });

    it('end a wait when the object is deleted, or the wait aborted', async () => {
      const [host, aborter] = [load('main'), new AbortController()];
      const waits = Promise.allSettled([host.nextSignal('never', '*', aborter), host.nextSignal('never')]);
      aborter.abort();
      host.delete();
      const [aborted, deleted] = await waits;
      expect([aborted.reason.name, deleted.reason.code]).to.eql(['AbortError', 'ERR_EFL_DELETED']);
    });

    it('carry every type of message to a script and back', async () => {
      const host = load('echo');
      for (const [id, message] of MESSAGES.entries()) {
        host.sendMessage({ id, ...message });
        expect(await once(host, 'message')).to.eql([{ id, ...message }]);
      }
    });

    it('carry an empty set and the largest messages, and refuse more', async () => {
      const host = load('measure');
      const sizes = [
        [{ type: 'int-set', value: [] }, 0],
        [{ type: 'int-set', value: Array(1500).fill(1) }, 1500],
        [{ type: 'string', value: 'x'.repeat(2998) }, 1],
      ];
      for (const [message, count] of sizes) {
        host.sendMessage({ id: 1, ...message });
        expect((await once(host, 'message'))[0].value).to.equal(count);
      }
      expect(() => host.sendMessage({ id: 1, type: 'string', value: 'x'.repeat(2999) })).to.throw(
        RangeError,
        'too big',
      );
    });

    it('refuse a value that does not suit the type', () => {
      const host = load('echo');
      expect(() => host.sendMessage({ id: 1, type: 'int', value: '1' })).to.throw(
        TypeError,
        'value must be a number',
      );
      expect(() => host.sendMessage({ id: 1, type: 'string-int', value: 1 })).to.throw(
        TypeError,
        'text must be a string',
      );
      expect(() => host.sendMessage({ id: 1, type: 'signal' })).to.throw(RangeError, 'one of');
    });
  });
}

describe('signals and messages in node-efl/c', () => {
  for (const prefix of ['elm_layout', 'elm_object', 'edje_object']) {
    it(`${prefix}_signal_callback_del removes the callback that it is given`, () => {
      const layout = new Layout(shownWindow(), { file: [PARTS, 'main'] });
      const [target, heard] = [prefix === 'edje_object' ? layout.edje : layout, []];
      const callbacks = [0, 1, 2].map(
        (n) =>
          (...args) =>
            heard.push([n, ...args]),
      );
      const before = resourceCounts().callbacks;
      for (const callback of callbacks) c[`${prefix}_signal_callback_add`](target, 'go', '*', callback);
      for (const removed of [[1, 2], [0]]) {
        for (const n of removed) c[`${prefix}_signal_callback_del`](target, 'go', '*', callbacks[n]);
        c[`${prefix}_signal_emit`](target, 'go', 'app');
        layout.edje.processQueue();
      }
      expect(heard).to.eql([[0, target, 'go', 'app']]);
      expect(resourceCounts().callbacks).to.equal(before);
    });
  }

  it("a handler gets C's fields, beside the classes' listeners", async () => {
    const layout = new Layout(shownWindow(), { file: [PARTS, 'echo'] });
    const [heard, body] = [[], { str: 'a', val: [1, 2] }];
    c.edje_object_message_handler_set(layout.edje, (...args) => heard.push(args));
    for (const id of [1, 2]) {
      c.edje_object_message_send(layout.edje, c.EDJE_MESSAGE_STRING_INT_SET, id, body);
      await once(layout, 'message');
      c.edje_object_message_handler_set(layout.edje, null);
    }
    expect(heard).to.eql([[layout.edje, c.EDJE_MESSAGE_STRING_INT_SET, 1, body]]);
  });
});
