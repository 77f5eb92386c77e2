import { expect } from 'chai';
import * as efl from 'node-efl';
import { startNode } from '../support/program.js';
import { importSource } from '../support/source.js';

const { PAGES } = await importSource('examples/gallery/pages/index.ts');

const NOT_SHOWN = {
  AnimationView: 'needs a Lottie loader, which Debian leaves out of EFL',
  GLView: 'needs an OpenGL engine for the whole process',
  Player: 'comes once the user has chosen a video',
  Plug: 'needs another process to connect to',
  Thumb: 'needs a D-Bus session',
  Video: 'comes once the user has chosen a video',
  LayoutWidget: 'is only a parent of others',
};

// A fault of EFL's theme, which shows when a folder takes long enough to read for the file selector to show a spinner.
const SLOW_FOLDER = /^.*progressbar\/horizontal\/fileselector.*non-fixed part.*\n/gm;

const run = (...args) => startNode(['--import', 'tsx', ...args], { timeout: 170_000 }).ended;

describe('the gallery', () => {
  let tour, seen;
  before(async function () {
    this.timeout(180_000);
    tour = await run('test/examples/gallery-tour.js');
    expect(tour.code, tour.stderr).to.equal(0);
    seen = JSON.parse(tour.stdout);
  });

  it('draws every card of every page, which keys and clicks reach', () => {
    expect(seen.pages).to.eql(
      PAGES.map(({ title, cards }) => ({
        title: `Gallery: ${title}`,
        cards: cards.length,
        blank: [],
        unavailable: [],
      })),
    );
    expect(seen.clicked).to.equal('Gallery: Navigation');
  });

  it('makes EFL log nothing', () => {
    expect(tour.stderr.replace(SLOW_FOLDER, '')).to.equal('');
  });

  it('shows every widget that it can', () => {
    // The circle widgets need a round screen, so examples/watch shows them.
    const isRound = (Class) =>
      [efl.CircleObject, efl.RotaryMenu].some((Base) => Class === Base || Class.prototype instanceof Base);
    const widgets = Object.keys(efl).filter(
      (name) => efl[name].prototype instanceof efl.Widget && !isRound(efl[name]),
    );
    const absent = widgets.filter((name) => !seen.classes.includes(name) && !(name in NOT_SHOWN));
    expect(absent).to.eql([]);
  });

  it('builds every page on the fallback', async () => {
    const source = `const { app } = await import('node-efl');
      const { openGallery } = await import('./examples/gallery/gallery.ts');
      const { PAGES } = await import('./examples/gallery/pages/index.ts');
      for (const { name } of PAGES) console.log(openGallery(PAGES, name).title);
      app.quit();`;
    const args = ['--import', 'tsx', '--input-type=module', '--eval', source];
    const { code, stdout, stderr } = await startNode(args, { env: { NODE_EFL_BACKEND: 'fallback' } }).ended;
    expect(code, stderr).to.equal(0);
    expect(stdout.trim().split('\n')).to.eql(PAGES.map(({ title }) => `Gallery: ${title}`));
  });

  it('opens the page that --page names, and lists the pages for a wrong name', async () => {
    const source = `const { app } = await import('node-efl');
      await import('./examples/gallery/main.ts');
      console.log(app.windows[0].title);
      app.quit();`;
    const named = await run('--input-type=module', '--eval', source, '--', 'main.ts', '--page', 'dates');
    expect(named).to.include({ code: 0, stdout: 'Gallery: Dates and times\n' });
    const wrong = await run('examples/gallery/main.ts', '--page', 'nope');
    expect(wrong).to.include({ code: 2 });
    expect(wrong.stderr).to.include('buttons, text');
  });
});
