import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { Entry, Genlist } from 'node-efl';
import { findByClass, findByText, type, waitFor } from 'node-efl/testing';
import { tsImport } from 'tsx/esm/api';

describe('the log viewer example', () => {
  const { argv } = process;
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'node-efl-log-'))));
  after(() => {
    process.argv = argv;
    rmSync(folder, { recursive: true });
  });

  it('shows the end of a file, follows it, filters it, and starts over when it is cut', async () => {
    const path = join(folder, 'app é.log');
    writeFileSync(path, `${'fine\r\n'.repeat(300)}\x1b[31merror\x1b[0m <b>\0\nhalf`);
    process.argv = [argv[0], 'main.ts', path];
    await tsImport('../../examples/log-viewer/main.ts', import.meta.url);
    const list = await findByClass(Genlist);
    const inView = () => list.realizedItems.map((item) => item.text);
    await waitFor(() => expect(inView()).to.include('301   error <b> '));

    appendFileSync(path, ' a line\n');
    await findByText(/302 lines/);
    await waitFor(() => expect(inView()).to.include('302   half a line'));

    await type(await findByClass(Entry), 'ERR');
    expect(list.values.map(({ number }) => number)).to.deep.equal([301]);

    writeFileSync(path, 'another error\nfine\n');
    await waitFor(() => expect(list.values).to.deep.equal([{ number: 1, text: 'another error' }]));
  });
});
