// Random text in random styles and sizes, whose every place is then measured, pointed at, walked to and edited.
import * as c from 'node-efl/c';
import { callFunction } from './calls.js';
import { argumentsFor } from './function-cases.js';

export const TEXT_HOLDERS = ['Textblock', 'Entry'];

const PIECES = [
  ...[
    ' ',
    ' ',
    '  ',
    'a',
    'one',
    'Averylongword',
    'hy\u00adphen',
    'fi',
    'e\u0301',
    '\u200d',
    '\u202e',
    '\u00a0',
    '12',
  ],
  ...[
    'שלום',
    'مرحبا',
    '😀',
    '👩‍👩‍👧',
    '日本語',
    'क्षि',
    '&amp;',
    '<br/>',
    '<br/>',
    '<ps/>',
    '<tab/>',
    '<b>',
    '</b>',
    '</>',
  ],
  ...[
    '<item size=9x9 href=x></item>',
    '<item absize=90x40 vsize=full href=x></item>',
    '<a href=link>link</a>',
  ],
  ...['<font_size=40>', '<font_size=1>', '<align=right>', '<left_margin=+30>'],
  ...['<wrap=char>', '<ellipsis=1.0>', '<ellipsis=0.5>'],
  ...['</br>', '</ps>', '<br class=x>', '<item size=9x9 href=x>', '<+  b>'],
];
const STYLES = [
  ['wrap=word', 'wrap=char', 'wrap=mixed', 'wrap=hyphenation', 'wrap=none'],
  ['', '', 'ellipsis=1.0', 'ellipsis=1.0', 'ellipsis=0.0', 'ellipsis=0.5'],
  ['', 'align=center', 'align=right', 'align=auto'],
  [
    '',
    '',
    'left_margin=20',
    'linegap=9',
    'style=soft_outline',
    'password=on replacement_char=*',
    'valign=0.5',
  ],
];
const SIDES = [0, 1, 10, 25, 60, 120];
const KEYS = ['Up', 'Down', 'Left', 'Right', 'Home', 'End', 'Prior', 'Next', 'BackSpace', 'Delete', 'Return'];

function writerOf(random) {
  const style = STYLES.map((each) => random.pick(each));
  return {
    style: `DEFAULT='${random.chance(0.9) ? 'font=Sans font_size=12' : ''} ${style.join(' ')}'`,
    markup: () => Array.from({ length: random.below(12) }, () => random.pick(PIECES)).join(''),
  };
}

/** Arguments are mostly ordinary, but text is of the awkward kind. */
function callOne(world, writer, pattern, subject) {
  const { random, plan } = world;
  const fitting = [...plan.functions].filter(
    ([name, [first]]) => pattern.test(name) && world.is(subject, first?.type.name),
  );
  const [name, params] = random.pick(fitting);
  const args = argumentsFor(params.slice(1), world, subject, 0).map((value, at) => {
    if (/text|entry|markup/.test(params[at + 1].name) && typeof value === 'string') return writer.markup();
    return typeof value === 'number' && params[at + 1].type.kind === 'number'
      ? random.below(random.pick([12, 120]))
      : value;
  });
  callFunction(world, name, [subject, ...args]);
}

function stageTextblock(world, writer) {
  const { random } = world;
  const block = world.make('Textblock');
  const style = world.make('TextblockStyle');
  callFunction(world, 'evas_textblock_style_set', [style, writer.style]);
  callFunction(world, 'evas_object_textblock_style_set', [block, style]);
  callFunction(world, 'evas_object_textblock_text_markup_set', [block, writer.markup()]);
  if (random.chance(0.2)) callFunction(world, 'evas_object_freeze_events_set', [block, true]);
  if (random.chance(0.1)) callFunction(world, 'evas_textblock_fit_options_set', [block, random.below(4)]);
  const cursors = [0, 1].map(() => world.note(c.evas_object_textblock_cursor_new(block)));
  const step = () => {
    const cursor = random.pick(cursors);
    if (random.chance(0.4)) callFunction(world, 'evas_textblock_cursor_pos_set', [cursor, random.below(30)]);
    if (random.chance(0.9)) callOne(world, writer, /^evas_textblock_cursor_(?!free)/, cursor);
    else callOne(world, writer, /^evas_object_textblock_(line|size|markup|text)/, block);
  };
  return [block, step];
}

function stageEntry(world, writer) {
  const { random } = world;
  const entry = world.make('Entry');
  callFunction(world, 'elm_entry_line_wrap_set', [entry, random.below(4)]);
  for (const mode of ['single_line', 'password', 'scrollable'])
    if (random.chance(0.2)) callFunction(world, `elm_entry_${mode}_set`, [entry, true]);
  if (random.chance(0.5)) callFunction(world, 'elm_entry_text_style_user_push', [entry, writer.style]);
  callFunction(world, 'elm_entry_entry_set', [entry, writer.markup()]);
  c.evas_object_show(entry);
  c.elm_object_focus_set(entry, true);
  const step = () => {
    const key = random.pick(KEYS);
    const roll = random.below(10);
    if (roll < 4) callOne(world, writer, /^elm_entry_(cursor|select|entry_)/, entry);
    else if (roll < 6) world.poke();
    else callFunction(world, 'evas_event_feed_key_down', [world.window.canvas, key, key, null, null, 0]);
  };
  return [entry, step];
}

export async function sweepText(world, className, depth) {
  const { random } = world;
  for (let round = 0; round < depth; round++) {
    const [holder, step] = (className === 'Entry' ? stageEntry : stageTextblock)(world, writerOf(random));
    for (let count = 0; count < 60; count++) {
      if (count % 20 === 0)
        callFunction(world, 'evas_object_resize', [holder, random.pick(SIDES), random.pick(SIDES)]);
      if (random.chance(0.05)) await world.render();
      step();
    }
    holder.delete();
  }
  await world.end();
}
