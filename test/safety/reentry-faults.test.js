// Each kind of fault in EFL that the addon mends, at its smallest. One process runs them all: see reentry/fault-trials.js.
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { startNode } from '../support/program.js';
import { OFF_SCREEN } from './reentry/runner.js';

const TRIALS = fileURLToPath(new URL('reentry/fault-trials.js', import.meta.url));
const REFUSED = ['ERR_EFL_INVALID_STATE'];

/** The title, the trial, what it sees, and whether EFL may log an error. */
const CASES = [
  ['a toolbar is hidden or disabled while a key moves the focus into it', 'hiddenWhileGainingFocus', 4, true],
  ['an arrow key is pressed after a focused toolbar was hidden and shown', 'arrowsAfterShowing', 12, true],
  ['a focus listener restyles rows that hold controls', 'restyledWhileUnfocusing', true, true],
  ['the rows under two fingers are made anew', 'restyledUnderTwoFingers', true],
  ["a menu's parent is deleted", 'menuDeletedWithParent', true],
  ["Escape unselects a gengrid's disabled item", 'escapeOnDisabledItem', [true, false, true]],
  ['an item is deleted while a key moves another past it', 'itemDeletedWhileReordering', [1, 3]],
  ['a gengrid is deleted while a key moves its item', 'gridDeletedWhileReordering', true],
  ['rows are deleted as they make way for a dragged one', 'deletedWhileMakingWay', ['Genlist', 'Gengrid']],
  ['the row that is being dragged is deleted', 'deletedWhileDragged', [5, 5]],
  ['a row is deleted as its tree effect starts', 'deletedDuringTreeEffect', true],
  ['a row is deleted that two tree effects move', 'deletedAfterTwoExpansions', 3],
  ["a text object's resize listener changes its text", 'textChangedFromResize', 'last'],
  ['a flip is deleted while the user turns it', 'flipDeletedWhileTurned', 1],
  ['a listener selects again whatever is unselected', 'selectedAgainWhenUnselected', [REFUSED, true]],
  ['a longpressed listener feeds another press', 'pressedDuringLongPress', REFUSED],
  ['del listeners clear and fill a multibuttonentry', 'buttonsChangedFromDel', 0],
  ['one copy is pasted many times off screen', 'pastedOffScreen', 40],
  ['a file selector is deleted or sent elsewhere while it lists', 'selectorChangedWhileListing', 3],
];

describe('the process goes on when', function () {
  this.timeout(120_000);
  let seen, logged, ending;

  before(async () => {
    const { stdout, stderr, code, signal } = await startNode([TRIALS], { env: OFF_SCREEN, timeout: 110_000 })
      .ended;
    seen = new Map(stdout.match(/^\[.*/gm)?.map((line) => JSON.parse(line)));
    logged = new Map(stderr.split(/^trial /m).map((part) => part.split(/\n(.*)/s)));
    ending = `the trials ended with ${signal ?? code}`;
  });

  for (const [title, trial, expected, mayLog] of CASES) {
    it(title, () => {
      expect(seen.get(trial), ending).to.deep.equal(expected);
      if (!mayLog) expect(logged.get(trial)).to.equal('');
    });
  }
});
