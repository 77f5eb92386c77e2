import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { ROOT, runProgram } from '../support/program.js';

const examples = readdirSync(join(ROOT, 'examples')).filter((name) =>
  existsSync(join(ROOT, 'examples', name, 'main.ts')),
);

/** Arguments, and then what a user does, with the text that must be on show afterwards. */
const USES = {
  'log-viewer': {
    args: ['LICENSE'],
    use: `await findByText(/MIT License/); await type(win, 'zzz')`,
    shows: 'Entry "zzz"',
  },
  menu: {
    use: `for (const text of ['Calendar', 'Date', 'Settings', '24-hour clock']) await click(text)`,
    shows: 'Settings view',
  },
  naviframe: {
    use: `await rotate('clockwise'); await pressKey(win, 'Return'); await settle(); await rotate('clockwise')`,
    shows: '22°',
  },
};

describe('on the fallback, the example', () => {
  for (const name of examples) {
    it(`${name} starts, takes keys and rotation, and ends`, async () => {
      const { args = [], use = '', shows = 'Window' } = USES[name] ?? {};
      const source = `import { app } from 'node-efl';
        import { click, findByText, pressKey, rotate, settle, snapshot, type } from 'node-efl/testing';
        process.argv.splice(1, Infinity, 'main.ts', ...${JSON.stringify(args)});
        process.execArgv = [];
        await import('./examples/${name}/main.ts');
        await settle();
        const [win] = app.windows;
        ${use};
        console.log(snapshot());
        await rotate('clockwise');
        for (const key of ['XF86Menu', 'XF86Back']) if (!win.deleted) await pressKey(win, key);
        app.quit();`;
      const env = { NODE_EFL_BACKEND: 'fallback', DISPLAY: undefined };
      const { code, stdout, stderr } = await runProgram(source, { env, flags: ['--import', 'tsx'] });
      expect({ code, stderr }).to.deep.equal({ code: 0, stderr: '' });
      expect(stdout).to.include(shows);
    });
  }
});
