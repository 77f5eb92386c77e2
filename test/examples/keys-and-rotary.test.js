import { expect } from 'chai';
import { runProgram } from '../support/program.js';

/** Starts an example in a process of its own, runs `body` beside it, and gives what that returns. */
async function drive(example, body) {
  const source = `import './examples/${example}/main.ts';
    import { app } from 'node-efl';
    import * as c from 'node-efl/c';
    import { pressKey, queryByText, rotate, settle, waitFor } from 'node-efl/testing';
    const [win] = app.windows;
    await waitFor(() => c.evas_focus_state_get(win.canvas));
    console.log(JSON.stringify(await (async () => { ${body} })()));
    app.quit();`;
  const { code, stdout, stderr } = await runProgram(source, { flags: ['--import', 'tsx'] });
  expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe('the key and rotary examples', () => {
  for (const example of ['hardware-keys', 'hardware-keys-c']) {
    it(`${example} opens a popup on Menu, and closes it on Back`, async () => {
      const body = `const open = [];
        for (const key of ['Menu', 'Menu', 'XF86Back', 'XF86Back']) {
          await pressKey(win, key);
          await settle();
          open.push(queryByText('Back closes this.') !== null);
        }
        return open;`;
      expect(await drive(example, body)).to.deep.equal([true, true, false, false]);
    });
  }

  it('rotary-handler counts detents', async () => {
    const body = `for (const way of ['clockwise', 'clockwise', 'counter-clockwise']) await rotate(way);
      return win.content.text;`;
    expect(await drive('rotary-handler', body)).to.equal('counter-clockwise: 1');
  });

  it('rotary-slider moves its slider, within its range', async () => {
    const body = `for (const way of ['counter-clockwise', 'clockwise', 'clockwise']) await rotate(way);
      return win.content.value;`;
    expect(await drive('rotary-slider', body)).to.equal(2);
  });
});
