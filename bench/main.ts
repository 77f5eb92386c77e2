// Measures node-efl against C and Python-EFL. docs/performance.md has the method.
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { type Case, CASES } from './cases';
import { measure } from './measure';
import { buildPrograms, commandOf, eflVersion, hasPythonEfl, isolate, type Language } from './programs';
import { printGoals, printGoalsHead, printGrowth, printGrowthHead, type Runs } from './report';

const NAMES = CASES.map(({ name }) => name);
const USAGE = `Usage: npm run bench -- [--quick] [case...]

  case     ${NAMES.join(', ')}; all of them by default
  --quick  leaves out the runs at ten times the size
  PYTHON   names the interpreter that has Python-EFL; python3 by default`;

function readArguments(): { chosen: Case[]; quick: boolean } {
  try {
    const options = { quick: { type: 'boolean' }, help: { type: 'boolean' } } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !NAMES.includes(name));
    if (unknown !== undefined) throw new Error(`There is no case '${unknown}'.`);
    const chosen = CASES.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
    if (!values.help) return { chosen, quick: values.quick ?? false };
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exit(2);
  }
}

/** The programs take turns, and the first changes with each round, so that a change in load hits them alike. */
async function run(benchmark: Case, languages: Language[]): Promise<Runs> {
  const { name, size, rounds, nodeOnly, together, observe } = benchmark;
  const runs: Runs = { c: [], node: [], python: [], empty: [] };
  const turns: (keyof Runs)[] = nodeOnly ? ['node'] : size ? [...languages] : [...languages, 'empty'];
  const takeTurn = async (who: keyof Runs): Promise<void> => {
    const command = who === 'empty' ? commandOf('node', 'empty') : commandOf(who, size ? 'cases' : 'app');
    if (size) command.push(name, String(size));
    runs[who].push(await measure(command, observe));
  };
  for (let round = 0; round < rounds; round++) {
    if (together) await Promise.all(turns.map(takeTurn));
    else for (const who of turns) await takeTurn(who);
    turns.push(...turns.splice(0, 1));
  }
  return runs;
}

const load = (): string => `load average ${loadavg()[0]?.toFixed(1)}`;

const { chosen, quick } = readArguments();
await buildPrograms();
await isolate();
const languages: Language[] = hasPythonEfl() ? ['c', 'node', 'python'] : ['c', 'node'];
console.log(
  `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, EFL ${eflVersion()}, ${load()}`,
);
if (!languages.includes('python'))
  console.log('Python-EFL cannot be imported. Set PYTHON to an interpreter that has it.');
// Fills the disk cache, and the caches that EFL and the font library keep in the home folder.
for (const language of languages) await measure(commandOf(language, 'app'));

printGoalsHead();
const results = new Map<Case, Runs>();
for (const each of chosen) {
  const runs = await run(each, languages);
  results.set(each, runs);
  printGoals(each, runs);
}

const sized = [...results].filter(([{ roundsAtTenTimes }]) => roundsAtTenTimes && !quick);
if (sized.length > 0) printGrowthHead();
for (const [each, small] of sized) {
  const { size = 0, roundsAtTenTimes: rounds = 0 } = each;
  printGrowth(each, small, await run({ ...each, size: size * 10, rounds }, ['c', 'node']));
}
console.log(`\nAt the end: ${load()}`);
