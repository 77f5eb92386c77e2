import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Fileselector, FileselectorButton, FileselectorEntry, Prefs } from 'node-efl';
import { column, FILL, type Page, WIDE } from '../page';
import { scratchPath } from '../scratch';

const SOURCE = fileURLToPath(new URL('../settings.epc', import.meta.url));

/** A few files to browse, so that no sample opens the user's own. */
function sampleFolder(): string {
  for (const name of ['Letters', 'Recipes']) mkdirSync(scratchPath(`home/${name}`), { recursive: true });
  for (const name of ['notes.txt', 'plan.txt', 'Recipes/soup.txt'])
    writeFileSync(scratchPath(`home/${name}`), name);
  return scratchPath('home');
}

export const files: Page = {
  name: 'files',
  title: 'Files and settings',
  cards: [
    {
      title: 'Fileselector',
      span: [2, 2],
      build(parent, say) {
        const browser = new Fileselector(parent, { ...FILL, path: sampleFolder() });
        browser.on('done', (chosen) => say(chosen ?? 'Cancelled'));
        return browser;
      },
    },
    {
      title: 'FileselectorButton and -Entry',
      build: (parent, say) =>
        column(parent, (box) => {
          const path = sampleFolder();
          const open = new FileselectorButton(box, { text: 'Open…', path, inwin: true });
          open.on('file,chosen', (chosen) => say(chosen ?? 'Cancelled'));
          return [open, new FileselectorEntry(box, { ...WIDE, text: 'Browse', path, inwin: true })];
        }),
    },
    {
      title: 'Prefs',
      build(parent, say) {
        // An app would ship the compiled file. If the compiler is missing, `load` says that there is none.
        const compiled = scratchPath('settings.epb');
        spawnSync('elm_prefs_cc', [SOURCE, compiled], { stdio: 'ignore', timeout: 20_000 });
        const prefs = new Prefs(parent, FILL);
        prefs.load(compiled);
        prefs.on('item,changed', (name) => say(`${name} is ${String(prefs.getValue(name))}`));
        return prefs;
      },
    },
  ],
};
