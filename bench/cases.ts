// The cases and their goals.
import type { Figures } from './figures';
import { type Observer, observeIdle, observeStart } from './measure';

/** One figure's medians. For the app, `c` includes empty Node. */
export interface Medians {
  node: number;
  c: number;
  python: number;
}

export interface Goal {
  text: string;
  /** Undefined if the program to compare with did not run. */
  met(medians: Medians): boolean | undefined;
}

export interface Row {
  title: string;
  figure: keyof Figures;
  goals?: Goal[];
}

export interface Case {
  name: string;
  rounds: number;
  rows: Row[];
  /** Calls in a batch, or objects in the scene. A case without one runs the small app. */
  size?: number;
  /** For a case that also runs at ten times its size. */
  roundsAtTenTimes?: number;
  /** There is nothing to compare with: desktops have no libefl-extension. */
  nodeOnly?: boolean;
  /** The programs run at the same time, as they need no processor. */
  together?: boolean;
  observe?: Observer;
}

const atMost = (ratio: number): Goal => ({ text: `≤ ${ratio}×`, met: ({ node, c }) => node <= ratio * c });
const atLeast = (ratio: number): Goal => ({ text: `≥ ${ratio}×`, met: ({ node, c }) => node >= ratio * c });
const under = (ms: number): Goal => ({ text: `< ${ms} ms`, met: ({ node }) => node < ms });
const atMostOver = (mb: number): Goal => ({ text: `≤ +${mb} MB`, met: ({ node, c }) => node <= c + mb });
const beatsPython: Goal = {
  text: '< Python',
  met: ({ node, python }) => (Number.isNaN(python) ? undefined : node < python),
};

const call = (name: string, size: number, title: string, ...goals: Goal[]): Case => ({
  name,
  size,
  rounds: 15,
  rows: [{ title, figure: 'call', goals }],
});

const CPU: Row = { title: '  CPU time', figure: 'cpu' };

export const CASES: Case[] = [
  call('visible', 1_000_000, 'read `visible`', atMost(2.2), beatsPython),
  call('move', 300_000, 'move an object', atMost(1.35)),
  call('text', 3000, "set a label's text", atMost(1.35)),
  call('signal', 100_000, 'deliver a signal', beatsPython),
  {
    name: 'widgets',
    size: 1000,
    rounds: 9,
    roundsAtTenTimes: 1,
    rows: [{ title: 'build and delete 1,000 widgets', figure: 'time', goals: [atMost(1.1)] }, CPU],
  },
  {
    name: 'frozen',
    size: 1000,
    rounds: 9,
    roundsAtTenTimes: 1,
    rows: [{ title: '  if all freeze the canvas', figure: 'time' }],
  },
  {
    name: 'pages',
    size: 200,
    rounds: 5,
    roundsAtTenTimes: 1,
    rows: [{ title: 'push and pop 200 pages', figure: 'time', goals: [atMost(1.1)] }, CPU],
  },
  {
    name: 'genlist',
    size: 100_000,
    rounds: 5,
    roundsAtTenTimes: 1,
    rows: [
      { title: 'fill and scroll 100,000 rows', figure: 'time', goals: [atMost(1.25)] },
      CPU,
      { title: "  longest hold of Node's loop", figure: 'hold', goals: [under(50)] },
    ],
  },
  {
    name: 'animate',
    size: 1000,
    rounds: 15,
    roundsAtTenTimes: 1,
    rows: [{ title: 'animate 1,000 objects', figure: 'rate', goals: [atLeast(0.95)] }, CPU],
  },
  {
    name: 'keys',
    size: 1000,
    rounds: 5,
    roundsAtTenTimes: 3,
    nodeOnly: true,
    rows: [{ title: 'a key among 1,000 objects', figure: 'time', goals: [under(1)] }],
  },
  {
    name: 'start',
    rounds: 21,
    observe: observeStart,
    rows: [
      { title: 'start to first frame', figure: 'time', goals: [atMost(1.2)] },
      { title: 'memory of that app', figure: 'memory', goals: [atMostOver(10)] },
    ],
  },
  {
    name: 'idle',
    rounds: 1,
    observe: observeIdle,
    together: true,
    rows: [
      { title: 'wake-ups in 10 idle seconds', figure: 'wakeUps', goals: [atMost(1)] },
      { title: '  in the next 10', figure: 'laterWakeUps', goals: [atMost(1)] },
    ],
  },
];
