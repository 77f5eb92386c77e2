import { expect } from 'chai';
import { runProgram } from '../support/program.js';

/** Starts an example in a process of its own, runs `body` beside it, and gives what that returns. */
export async function drive(example, body) {
  const source = `import './examples/${example}/main.ts';
    import { app } from 'node-efl';
    import * as c from 'node-efl/c';
    import { click, pressKey, queryByText, rotate, scroll, settle, waitFor } from 'node-efl/testing';
    const [win] = app.windows;
    await waitFor(() => c.evas_focus_state_get(win.canvas));
    console.log(JSON.stringify(await (async () => { ${body} })()));
    app.quit();`;
  const { code, stdout, stderr } = await runProgram(source, { flags: ['--import', 'tsx'] });
  expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
  return JSON.parse(stdout);
}
