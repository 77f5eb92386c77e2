import { expect } from 'chai';
import { typeErrors } from './typescript.js';

const HEAD = `
  import { on, once } from 'node:events';
  import * as efl from 'node-efl';
  import * as c from 'node-efl/c';
  declare const win: efl.Window;
  const button = new efl.Button(win);
  const toolbar = new efl.Toolbar(win);
  const list = new efl.Genlist<{ id: number }>(win);`;

const ACCEPTED = [
  "toolbar.on('selected', (item) => item satisfies efl.ToolbarItem)",
  "list.on('selected', (item) => item.data.id satisfies number)",
  "button.on('key,down', ({ key }) => key satisfies string, { signal: AbortSignal.abort() })",
  "await once(button, 'clicked'); on(button, 'clicked')",
  "new efl.Panel(win, { edge: 'bottom', size: [1, 2] as const })",
  'using label = new efl.Label(win)',
  'c.evas_object_geometry_get(button) satisfies [number, number, number, number]',
  'c.elm_button_add(win) satisfies efl.Button',
  "class Mine extends efl.Button { hook() { this.on('clicked', () => {}); } }",
];

const REFUSED = {
  "button.on('clikced', () => {})": /'"clikced"' is not assignable/,
  "button.on('selected', () => {})": /'"selected"' is not assignable/,
  "toolbar.on('selected', (item: efl.Button) => item)": /'ToolbarItem' is missing/,
  "list.on('selected', (item) => item.data.name)": /'name' does not exist/,
  "new efl.Button(win, { txet: 'a' })": /'txet' does not exist/,
  'new efl.Button(win, { text: 1 })': /'number' is not assignable to type 'string'/,
  'new efl.Button(win, { parent: win })': /'parent' does not exist/,
  "new efl.Panel(win, { edge: 'middle' })": /'"middle"' is not assignable/,
  'new efl.ToolbarItem()': /protected/,
  'c.elm_box_clear(button)': /not assignable to parameter of type 'Box'/,
  'c.elm_popup_orient_set(new efl.Popup(win), 99)': /'99' is not assignable/,
};

describe("the package's types", () => {
  let errors;
  const errorsOf = (line) => errors.filter((error) => error.startsWith(`${line}+`)).join('\n');

  before(function () {
    this.timeout(120_000);
    const lines = [...ACCEPTED, ...Object.keys(REFUSED)];
    errors = typeErrors(Object.fromEntries(lines.map((line) => [line, `${HEAD}\n${line};`])));
  });

  for (const line of ACCEPTED) it(`accept ${line}`, () => expect(errorsOf(line)).to.equal(''));

  for (const [line, error] of Object.entries(REFUSED)) {
    it(`refuse ${line}`, () => expect(errorsOf(line).slice(line.length)).to.match(error));
  }
});
