import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { runProgram, startNode } from '../support/program.js';

const committed = JSON.parse(
  readFileSync(new URL('../../lib/fallback/defaults.json', import.meta.url), 'utf8'),
);

// Prints every property of a new widget of each class, but those that the backend refuses.
const READ_ALL = `import * as efl from 'node-efl';
  import { RECIPES } from './test/binding/recipes.js';
  const found = {};
  for (const [name, make] of Object.entries(RECIPES)) {
    if (!(efl[name].prototype instanceof efl.Widget) || name === 'GLView') continue;
    const win = new efl.Window({ name: 'defaults' });
    const widget = make(win);
    for (let level = widget; level; level = Object.getPrototypeOf(level)) {
      for (const [key, { set }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
        if (!set || key === '__proto__') continue;
        try {
          const value = widget[key];
          if (!(value instanceof Date)) found[name + '.' + key] = value instanceof efl.EflObject ? value.constructor.name : value;
        } catch (error) {
          if (error.code !== 'ERR_EFL_UNSUPPORTED') throw error;
        }
      }
    }
    win.delete();
  }
  process.stdout.write(JSON.stringify(found), () => process.exit());`;

const NOT_COMPARED = [
  // These give objects that EFL builds a widget of, which the fallback does not have.
  /\.clipper$|^(Combobox|Gengrid|Genlist|List)\.content$|^Window\.icon$/,
  // The buffer engine gives a window the focus before it is shown.
  /^Window\.(focused|canvasFocus)$/,
  // EFL answers from the state of inner widgets.
  /^(Fileselector|CircleGenlist)\.focusable$/,
  // These differ from one process to the next.
  /^(Layout|Photo)\.file$|^Clock\.time$/,
];

describe("the fallback's defaults", () => {
  it('are what real EFL gives now (or else run `npm run record:defaults`)', async () => {
    const args = ['--import', 'tsx', 'scripts/record-defaults.ts', '--print'];
    const { code, stdout } = await startNode(args, { timeout: 110_000 }).ended;
    expect(code).to.equal(0);
    expect(committed).to.deep.equal(JSON.parse(stdout));
  }).timeout(120_000);

  it('reach the properties of every widget class', async () => {
    const [real, model] = await Promise.all(
      ['native', 'fallback'].map(async (NODE_EFL_BACKEND) => {
        const env = { NODE_EFL_BACKEND, ELM_ENGINE: 'buffer', LC_ALL: 'C' };
        const { code, stdout, stderr } = await runProgram(READ_ALL, { env, timeout: 110_000 });
        expect(code, stderr).to.equal(0);
        return JSON.parse(stdout);
      }),
    );
    const compared = Object.keys(model).filter((key) => !NOT_COMPARED.some((pattern) => pattern.test(key)));
    expect(compared.length).to.be.above(Object.keys(real).length * 0.85);
    const differing = compared.filter((key) => JSON.stringify(model[key]) !== JSON.stringify(real[key]));
    expect(differing.map((key) => `${key}: ${JSON.stringify([real[key], model[key]])}`)).to.deep.equal([]);
  }).timeout(120_000);
});
