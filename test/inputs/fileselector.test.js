import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { Fileselector, FileselectorButton, FileselectorEntry } from 'node-efl';
import { click, settle, type, waitFor } from 'node-efl/testing';
import { expectEflError } from '../support/errors.js';
import { clickShown, shownTexts } from '../support/shown-text.js';
import { folderWith } from './folder.js';
import { record, stage } from './scene.js';

const FILES = { 'a & b.txt': 'text', 'café.html': '<html></html>', '.hidden': '' };
const NAMES = Object.keys(FILES);

function selectorOver(props) {
  const folder = folderWith(FILES);
  const { win, widget: selector } = stage(Fileselector, { align: [-1, -1], ...props });
  const listed = () => NAMES.filter((name) => shownTexts(selector).includes(name));
  const lists = (names) => waitFor(() => expect(listed()).to.deep.equal(names));
  return { win, folder, selector, lists };
}

describe('Fileselector', () => {
  it('lists a folder, and gives the file that is selected', async () => {
    const { win, folder, selector, lists } = selectorOver();
    selector.path = folder;
    expect(selector.path).to.equal(folder);
    await lists(['a & b.txt', 'café.html']);
    const file = join(folder, 'café.html');
    const selected = once(selector, 'selected');
    await clickShown(win, 'café.html');
    expect(await selected).to.deep.equal([file]);
    expect(selector.selectedPath).to.equal(file);
    const done = once(selector, 'done');
    await clickShown(win, 'OK');
    expect(await done).to.deep.equal([file]);
  });

  it('goes up from a folder that is selected in a tree, whatever filter is added', async () => {
    const { win, folder, selector } = selectorOver({ expandable: true });
    mkdirSync(join(folder, 'inner'));
    selector.path = folder;
    const goUp = async () => {
      const opened = once(selector, 'directory,open');
      await click(selector.getPartContent('elm.swallow.up'));
      return (await opened)[0];
    };
    await waitFor(() => shownTexts(selector).includes('inner'));
    await clickShown(win, 'inner');
    expect(selector.path).to.equal(join(folder, 'inner'));
    await clickShown(win, 'café.html');
    selector.addFilter('All', () => true);
    await waitFor(() => shownTexts(selector).includes('inner'));
    await clickShown(win, 'inner');
    expect(await goUp()).to.equal(folder);
  });

  it('goes to a file and selects it', async () => {
    const { folder, selector } = selectorOver();
    const file = join(folder, 'a & b.txt');
    selector.select(file);
    expect(await once(selector, 'selected')).to.deep.equal([file]);
    expect(selector.path).to.equal(folder);
  });

  it('gives the name to save under as it was typed, and null for Cancel', async () => {
    const { win, folder, selector } = selectorOver({ saveMode: true });
    selector.path = folder;
    selector.currentName = '';
    await type(selector.getPartContent('elm.swallow.filename'), 'é & <b>.txt');
    expect(selector.currentName).to.equal('é & <b>.txt');
    for (const [button, path] of [
      ['OK', join(folder, 'é & <b>.txt')],
      ['Cancel', null],
    ]) {
      const done = once(selector, 'done');
      await clickShown(win, button);
      expect(await done).to.deep.equal([path]);
    }
  });

  it('filters by a function, lists all once cleared, and then takes another filter', async () => {
    const { folder, selector, lists } = selectorOver({ showHidden: true });
    selector.addFilter('<Text>', (path, isFolder) => !isFolder && path.endsWith('.txt'));
    selector.path = folder;
    await lists(['a & b.txt']);
    expect(shownTexts(selector)).to.include('<Text>');
    selector.clearFilters();
    await lists(NAMES);
    selector.addFilter('Nothing', ['application/x-no-such-type']);
    await lists([]);
    expect(() => selector.addFilter('Empty', [])).to.throw(RangeError, /MIME/);
  });

  it('names what is wrong with a path', () => {
    const { folder, selector } = selectorOver();
    const missing = expectEflError(() => (selector.path = join(folder, 'none')), 'ERR_EFL_LOAD');
    expect(missing.message).to.match(/no such file/);
    expectEflError(() => selector.select(join(folder, 'none')), 'ERR_EFL_LOAD');
    const error = expectEflError(() => (selector.path = join(folder, '.hidden')), 'ERR_EFL_LOAD');
    expect(error.message).to.match(/not a folder/);
  });

  it('can be deleted while it reads a folder', async () => {
    const { folder, selector } = selectorOver();
    const opened = record(selector, 'directory,open');
    selector.path = folder;
    selector.delete();
    await settle();
    expect(opened).to.deep.equal([folder]);
  });
});

describe('FileselectorButton', () => {
  it('opens a selector, and gives what was chosen', async () => {
    const folder = folderWith(FILES);
    const { win, widget: button } = stage(FileselectorButton, { text: 'Open', path: folder, inwin: true });
    await click(button);
    await clickShown(win, 'café.html');
    const chosen = once(button, 'file,chosen');
    await clickShown(win, 'OK');
    expect(await chosen).to.deep.equal([join(folder, 'café.html')]);
  });
});

describe('FileselectorEntry', () => {
  it('shows its path as plain text', async () => {
    const path = join(folderWith(FILES), 'a & b.txt');
    const { widget: entry } = stage(FileselectorEntry, { text: 'Browse' });
    entry.path = path;
    await once(entry, 'changed');
    expect(entry.path).to.equal(path);
    await waitFor(() => expect(shownTexts(entry)).to.include.members([path, 'Browse']));
  });
});
