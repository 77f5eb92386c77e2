// Prints the figures as Markdown tables, a row as soon as it is known.
import type { Case, Medians, Row } from './cases';
import { type Figures, median } from './figures';
import type { Language } from './programs';

export type Runs = Record<Language | 'empty', Figures[]>;

const UNITS: Record<keyof Figures, string> = {
  call: ' ns',
  time: ' ms',
  cpu: ' ms',
  rate: ' fps',
  growth: ' MB',
  memory: ' MB',
  hold: ' ms',
  wakeUps: '',
  laterWakeUps: '',
};
const WIDTHS = [30, 10, 16, 10, 7, 0];

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const medianOf = (runs: Figures[], figure: keyof Figures): number =>
  median(runs.map((run) => run[figure] ?? NaN));
const show = (value: number, unit: string): string =>
  Number.isFinite(value) ? digits.format(value) + unit : '';

function printRow(...cells: string[]): void {
  console.log(`| ${cells.map((cell, column) => cell.padEnd(WIDTHS[column] ?? 0)).join(' | ')} |`);
}

function printHead(...cells: string[]): void {
  console.log();
  printRow(...cells);
  printRow(...cells.map((_, column) => '-'.repeat(WIDTHS[column] || 3)));
}

function verdicts({ goals = [] }: Row, medians: Medians): string {
  const word = (met: boolean | undefined) => (met === undefined ? 'not measured' : met ? 'met' : 'MISSED');
  return goals.map(({ text, met }) => `${text}: ${word(met(medians))}`).join('; ');
}

export const printGoalsHead = (): void =>
  printHead('Case', 'node-efl', 'C (+ empty Node)', 'Python-EFL', 'Ratio', 'Goal');

export function printGoals({ rows }: Case, runs: Runs): void {
  for (const row of rows) {
    const of = (who: keyof Runs) => medianOf(runs[who], row.figure);
    const unit = UNITS[row.figure];
    const medians = { node: of('node'), c: of('c') + (of('empty') || 0), python: of('python') };
    const baseline =
      runs.empty.length > 0 ? `${show(of('c'), '')} + ${show(of('empty'), unit)}` : show(of('c'), unit);
    const ratio = medians.node / medians.c;
    printRow(
      row.title,
      show(medians.node, unit),
      baseline,
      show(medians.python, unit),
      Number.isFinite(ratio) ? `${ratio.toFixed(2)}×` : '',
      verdicts(row, medians),
    );
  }
}

export const printGrowthHead = (): void =>
  printHead('At ten times the size', 'node-efl', 'C', 'Ratio', 'Growth', "C's growth");

export function printGrowth({ name, rows }: Case, small: Runs, large: Runs): void {
  for (const [figure, title] of [
    rows[0]?.figure === 'rate' ? (['rate', 'frame rate'] as const) : (['time', 'time'] as const),
    ['growth', 'memory'],
    ['hold', 'longest hold'],
  ] as const) {
    const [node, c] = [medianOf(large.node, figure), medianOf(large.c, figure)];
    if (Number.isNaN(node)) continue;
    printRow(
      `${name}: ${title}`,
      show(node, UNITS[figure]),
      show(c, UNITS[figure]),
      show(node / c, '×'),
      show(node / medianOf(small.node, figure), '×'),
      show(c / medianOf(small.c, figure), '×'),
    );
  }
}
