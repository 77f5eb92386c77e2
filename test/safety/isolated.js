import { expect } from 'chai';
import { runProgram, UNFORGIVING } from '../support/program.js';

/** Runs `body` in a process of its own, which overwrites freed memory, and gives what it returns. */
export async function resultOf(body, env) {
  const source = `
    import { setImmediate as turn } from 'node:timers/promises';
    import * as efl from 'node-efl';
    import * as c from 'node-efl/c';
    import { click, screenshot, settle } from 'node-efl/testing';
    const win = new efl.Window({ size: [200, 200], visible: true });
    const codeOf = (action) => { try { action(); } catch (error) { return error.code; } };
    // Eo keeps the first few freed objects of a class for reuse, which hides a later use of them.
    const useUpSpares = (add) => Array.from({ length: 12 }, add).forEach((spare) => spare.delete());
    const within = (object) => [object, ...c.evas_object_smart_members_get(object).flatMap(within)];
    const countTopLevel = (from = c.evas_object_bottom_get(win.canvas)) => (from ? 1 + countTopLevel(c.evas_object_above_get(from)) : 0);
    console.log(JSON.stringify(await (async () => { ${body} })()));
    await turn();
    win.delete();`;
  const { code, stdout, stderr } = await runProgram(source, { env: { ...UNFORGIVING, ...env } });
  expect(code, stderr).to.equal(0);
  return JSON.parse(stdout);
}
