// Asks real EFL for the first value of every property, and for the parts that each widget has. The fallback
// starts from these. Writes lib/fallback/defaults.json, or with --print, prints it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadDescription } from '../binding/description/parse';
import { lineage, resolveCall } from '../binding/description/types';
import { MAKERS, PAIRS } from '../lib/generated/fallback-tables';

const home = mkdtempSync(join(tmpdir(), 'node-efl-defaults-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));
for (const name of Object.keys(process.env)) if (/^(ELM_|XDG_|LC_|LANG)/.test(name)) delete process.env[name];
Object.assign(process.env, {
  NODE_EFL_BACKEND: 'native',
  ELM_ENGINE: 'buffer',
  ELM_PROFILE: 'standard',
  EINA_LOG_LEVEL: '-1',
  DBUS_SESSION_BUS_ADDRESS: `unix:path=${join(home, 'no-bus')}`,
  HOME: home,
  XDG_RUNTIME_DIR: home,
  TZ: 'UTC',
});

interface Subject {
  constructor: { name: string };
  delete(): void;
}
type Call = (...args: unknown[]) => Subject;
const require = createRequire(import.meta.url);
const functions = require('node-efl/c') as Record<string, Call | undefined>;
const call = (name: string, ...args: unknown[]): Subject => (functions[name] as Call)(...args);
const api = loadDescription();

/** Not pairs, or not plain ones, but the model needs their first values. */
const ALSO = [
  ['evas_object_type', 'EvasObject', 0],
  ['elm_object_widget_type', 'Widget', 0],
  ['elm_dayselector_weekdays_names', 'Dayselector', 0],
  ['elm_photocam_file', 'Photocam', 0],
  ['elm_win_available_profiles', 'Window', 0],
  ['elm_datetime_value_min', 'Datetime', 0],
  ['elm_datetime_value_max', 'Datetime', 0],
] as const;
/** These come from layout, the clock, the machine or the theme's files, so no first value holds everywhere. */
const COMPUTED =
  /^evas_object_(geometry|clip|smart_need_recalculate)$|^elm_((obj_)?clock_time|access_info|layout_file|app_\w+|language|config_(profile\w*|engine|preferred_engine|icon_theme))$/;
const LAID_OUT = /^evas_object_size_hint_(min|max)$/;
// The empty name stands for NULL.
const TEXT_PARTS = ' default elm.text guide elm.guide title,text on off info left right center'.split(' ');
const CONTENT_PARTS =
  ` default elm.swallow.content icon end left right top bottom middle top-left top-right bottom-left
   bottom-right front back overlay video`.split(/\s+/);

const ITEMS: Record<string, (widget: Subject) => Subject> = {
  Colorselector: (widget) => call('elm_colorselector_palette_color_add', widget, 0, 0, 0, 255),
  Ctxpopup: (widget) => call('elm_ctxpopup_item_append', widget, 'a', null, null),
  Diskselector: (widget) => call('elm_diskselector_item_append', widget, 'a', null, null),
  Flipselector: (widget) => call('elm_flipselector_item_append', widget, 'a', null),
  Gengrid: (widget) => call('elm_gengrid_item_append', widget, call('elm_gengrid_item_class_new'), 1, null),
  Genlist: (widget) =>
    call('elm_genlist_item_append', widget, call('elm_genlist_item_class_new'), 1, null, 0, null),
  Hoversel: (widget) => call('elm_hoversel_item_add', widget, 'a', null, 0, null),
  Index: (widget) => call('elm_index_item_append', widget, 'a', null),
  List: (widget) => call('elm_list_item_append', widget, 'a', null, null, null),
  Menu: (widget) => call('elm_menu_item_add', widget, null, null, 'a', null),
  Multibuttonentry: (widget) => call('elm_multibuttonentry_item_append', widget, 'a', null),
  Naviframe: (widget) => call('elm_naviframe_item_push', widget, 'a', null, null, null, null),
  Popup: (widget) => call('elm_popup_item_append', widget, 'a', null, null),
  SegmentControl: (widget) => call('elm_segment_control_item_add', widget, null, 'a'),
  Toolbar: (widget) => call('elm_toolbar_item_append', widget, null, 'a', null),
};

/** Each getter, once for every member of an enum that picks its value. */
const getters = [...PAIRS, ...ALSO]
  .filter(([stem]) => functions[`${stem}_get`] && !COMPUTED.test(stem))
  .flatMap(([stem, owner, keys]) => {
    const key = resolveCall(api, api.functions.get(`${stem}_get`)!).inputs.at(-1)?.type;
    const members = keys === 1 && key?.kind === 'enum' ? key.declaration.members : [];
    const picks = keys === 0 ? [[]] : members.filter(({ sentinel }) => !sentinel).map(({ value }) => [value]);
    return picks.map((pick) => ({ stem, owner, pick }));
  });

const isPlain = (value: unknown): boolean =>
  typeof value !== 'object' ||
  value === null ||
  ((Array.isArray(value) || value.constructor === Object) && Object.values(value).every(isPlain));

const belongsTo = (subject: Subject, owner: string | null): boolean =>
  lineage(api, api.classes.get(subject.constructor.name)!).some(
    ({ name, traits }) => name === owner || traits.includes(owner ?? ''),
  );

let win = call('elm_win_util_standard_add', 'defaults', '');
let parent = call('elm_box_add', win);
const found = new Map<string, Map<string, string>>();

function recordValues(subject: Subject | null, isWidget = false): void {
  for (const { stem, owner, pick } of getters) {
    if (subject ? !belongsTo(subject, owner) : owner) continue;
    let value: unknown;
    try {
      value = call(`${stem}_get`, ...(subject ? [subject] : []), ...pick);
    } catch {
      value = '?';
    }
    if (value === parent || value === win) value = value === win ? '@window' : '@parent';
    if (value === home) value = '@home';
    if (!isPlain(value) || (isWidget && LAID_OUT.test(stem))) value = '?';
    const key = [stem, ...pick].join(' ');
    found.set(
      key,
      (found.get(key) ?? new Map()).set(subject?.constructor.name ?? '*', JSON.stringify(value)),
    );
  }
}

type Parts = Record<string, [slot: string, decodes?: boolean]>;

/** Sets each part of a widget, and notes under which names that can be read. */
function probeParts(widget: Subject, names: string[], kind: 'text' | 'content'): Parts {
  const parts: Parts = {};
  for (const name of names) {
    if (name in parts) continue;
    const given = kind === 'text' ? 'a&amp;b' : call('elm_label_add', widget);
    call(`elm_object_part_${kind}_set`, widget, name || null, given);
    for (const alias of names) {
      const read: unknown = call(`elm_object_part_${kind}_get`, widget, alias || null);
      if (read === given) parts[alias] ??= [name || 'main'];
      else if (read === 'a&b') parts[alias] ??= [name || 'main', true];
    }
    if (typeof given === 'string') call('elm_object_part_text_set', widget, name || null, '');
    else given.delete();
  }
  return parts;
}

/** Keeps the most common value under `*`, and the others by class. */
function condensed(byKind: Map<string, string>): Record<string, unknown> {
  const all = [...byKind.values()];
  const countOf = (value: string) => all.filter((each) => each === value).length;
  const common = all.reduce((best, value) => (countOf(value) > countOf(best) ? value : best));
  const entries = [['*', common], ...[...byKind].filter(([, value]) => value !== common)];
  return Object.fromEntries(entries.map(([kind, value = '']) => [kind, JSON.parse(value)]));
}

const texts: Record<string, Parts> = {};
const contents: Record<string, Parts> = {};
recordValues(null);
recordValues(win, true);
for (const [maker, kind] of MAKERS) {
  const isWidget = maker.startsWith('elm_');
  // A GLView needs an OpenGL engine, and the others are not offered as C functions.
  if (!functions[maker] || kind === 'GLView') continue;
  // Some widgets change how their whole window deals with the focus.
  win.delete();
  win = call('elm_win_util_standard_add', 'defaults', '');
  parent = call('elm_box_add', win);
  const subject = call(maker, kind === 'Inwin' ? win : isWidget ? parent : call('evas_object_evas_get', win));
  recordValues(subject, isWidget || kind === 'Edje');
  if (isWidget) {
    // A Multibuttonentry recurses for ever on any name but its own.
    texts[kind] = probeParts(
      subject,
      kind === 'Multibuttonentry' ? TEXT_PARTS.slice(0, 4) : TEXT_PARTS,
      'text',
    );
    contents[kind] = probeParts(subject, CONTENT_PARTS, 'content');
  }
  if (ITEMS[kind]) recordValues(ITEMS[kind](subject));
  subject.delete();
}
const root = call('evas_vg_container_add', call('evas_object_vg_add', call('evas_object_evas_get', win)));
for (const node of ['container', 'shape', 'gradient_linear', 'gradient_radial'])
  recordValues(call(`evas_vg_${node}_add`, root));
recordValues(call('elm_theme_new'));
recordValues(call('evas_textblock_style_new'));
const palette = call(
  'elm_colorselector_palette_items_get',
  call('elm_colorselector_add', win),
) as unknown as Subject[];
const colors = palette.map((item) => call('elm_colorselector_palette_item_color_get', item));
found.set('elm_colorselector_palette_items', new Map([['*', JSON.stringify(colors)]]));
win.delete();

const section = (name: string, entries: [string, object][]): string => {
  const lines = entries
    .filter(([, value]) => Object.keys(value).length > 0)
    .map(([key, value]) => `    ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
  return `  "${name}": {\n${lines.sort().join(',\n')}\n  }`;
};
const sections = [
  section(
    'values',
    [...found].map(([key, byKind]) => [key, condensed(byKind)]),
  ),
  section('texts', Object.entries(texts)),
  section('contents', Object.entries(contents)),
];
const json = `{\n${sections.join(',\n')}\n}\n`;
if (process.argv.includes('--print')) process.stdout.write(json);
else writeFileSync(new URL('../lib/fallback/defaults.json', import.meta.url), json);
