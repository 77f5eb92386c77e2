import { expect } from 'chai';
import { runProgram, startProgram } from '../support/program.js';

const APP = `
  import { app, Window } from 'node-efl';
  const win = new Window({ title: 'draft' });
  app.on('terminate', () => console.log('terminate', app.windows.map(({ title }) => title).join()));`;

async function afterSignal(signal, source = '') {
  const program = startProgram(`${APP} ${source} console.log('ready');`);
  await program.printed('ready');
  program.child.kill(signal);
  return program.ended;
}

describe("app's terminate event", () => {
  it('follows the last window', async () => {
    expect(await runProgram(`${APP} app.quit();`)).to.include({ code: 0, stdout: 'terminate \n' });
  });

  it('follows an uncaught exception, while the windows are still there', async () => {
    const result = await runProgram(`${APP} setTimeout(() => { throw new Error('broken'); });`);
    expect(result).to.include({ code: 1, stdout: 'terminate draft\n' });
  });

  for (const signal of ['SIGINT', 'SIGTERM']) {
    it(`comes before death by ${signal}`, async () => {
      expect(await afterSignal(signal)).to.include({ signal, stdout: 'ready\nterminate draft\n' });
    });
  }

  it('leaves a signal to a program that listens for it', async () => {
    const result = await afterSignal(
      'SIGTERM',
      "process.once('SIGTERM', () => setImmediate(app.quit.bind(app)));",
    );
    expect(result).to.include({ code: 0, stdout: 'ready\nterminate \n' });
  });
});
