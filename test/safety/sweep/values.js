// Arguments. No string here is a URL, a device, a program or a path outside the sweep's folder.
import { itemClass } from './specimens.js';
import { holderOf } from './world.js';

const STRINGS = [
  ...[
    '',
    ' ',
    '%s%s%s%s%n',
    '%999999999d',
    '%',
    '*',
    '[',
    'row[0]',
    'row[',
    'a:b',
    ':',
    '=',
    ',',
    '\n',
    '\t',
  ],
  ...[
    '<',
    '</>',
    '<b>',
    '&',
    '&#0;',
    '<item>',
    '<a href=',
    '</a>',
    '<font_size=99999>a',
    "a='",
    '\ud800',
    '😀',
    'שלום',
  ],
  ...[300, 5000, 70_000].map((length) => 'x'.repeat(length)),
  ...['é ', '<b>', 'a:'].map((piece) => piece.repeat(1500)),
];
const FILES = [
  'picture.png',
  'parts.edj',
  'settings.epb',
  'shape.svg',
  'notes.txt',
  'folder',
  'new.png',
  'empty.png',
  'tall.png',
  'wide.png',
];
const PARTS =
  `default icon end title elm.text elm.swallow.content button1 button3 left right top middle smart front back
  guide title,text title,icon subtitle prev_btn next_btn indicator video on info overlay background box day0 field0
  object header elm.swallow.end elm.swallow.files`.split(/\s+/);
const FIXTURE_PARTS = ['back', 'line', 'block', 'slot', 'row', 'cells', 'knob', 'input', 'input', 'button'];
/** What EFL understands, by the argument's name. */
const WORDS = [
  [/part|swallow/, [...PARTS, ...FIXTURE_PARTS]],
  [/group|page/, ['main', 'editor', 'external', 'echo', 'elm/button/base/default']],
  [/style/, ['default', 'anchor', 'double_label', 'group_index', 'full', 'overlap', "DEFAULT='font=Sans'"]],
  [/^type$/, ['slide', 'rotate', 'default']],
  [/font/, ['Sans', 'Mono']],
  [/^key/, ['Shift', 'Control', 'Return', 'Tab', 'Down', 'a']],
  [/event|emission|signal/, ['clicked', 'changed', 'selected', 'focused', 'elm,action,click', 'light']],
  [/source/, ['elm', 'app', '*']],
  [/cursor/, ['hand1', 'xterm']],
  [/fmt|format|units|indicator/, ['%.1f', '%d', '%d/%m/%Y', '+ font_size=20', '-']],
  [/svg/, ['M 0 0 L 9 9 Z', 'M0,0 A 5 5 0 1 1 9 9', 'M', 'C 1']],
  [/name/, ['main:volume', 'main:owner', 'home', 'default']],
  [/klass|widget/, ['button', 'layout']],
  [/./, ['Text', 'default', 'base', 'One <b>two</b>']],
];
const NUMBERS = [0, 1, -1, 2, 0.5, 1e-9, 255, 1000, 32767, 65536, 1e6, -1e6, 1e9, -1e9];

export const WRONG = [
  ...[undefined, null, NaN, Infinity, -Infinity, 1e300, -1e300, 2 ** 32, -(2 ** 31) - 1, 12_345, -1, 10n],
  ...[
    'text',
    'a\0b',
    true,
    Symbol('wrong'),
    {},
    Object.create(null),
    [],
    [null],
    () => {},
    new Uint8Array(3),
  ],
];

const constant = (value) => () => value;
const memberOf = (member, world) => (world.usesClasses ? member.word : (member.value ?? member.word));

function struct({ fields }, valueOf) {
  const made = {};
  for (const [name, type] of fields) {
    const path = name.split('.');
    const last = path.pop();
    path.reduce((outer, key) => (outer[key] ??= {}), made)[last] = valueOf({ name, type });
  }
  // Any other last row is refused.
  return 'zz' in made ? { ...made, zx: 0, zy: 0, zz: 1 } : made;
}

/** For an argument that the description does not type. */
function untyped(name, world) {
  if (name === 'itc') return itemClass(world);
  if (/compare/.test(name)) return () => world.random.below(3) - 1;
  if (/cb|func|icon|drag|data_get/.test(name)) return () => undefined;
  return world.random.pick([1, 0.5, 'Text', true, { str: 'a', val: 1 }, { str: ['a'], val: [1, 2] }]);
}

/** What a well-meaning caller might pass. */
export function ordinary({ name, type }, world, subject) {
  const { random } = world;
  if (type.nullable && random.chance(0.25)) return null;
  if (type.optional && random.chance(0.6)) return undefined;
  switch (type.kind) {
    case 'union':
      return type.choices.length > 0
        ? ordinary({ name, type: random.pick(type.choices) }, world, subject)
        : null;
    case 'date':
      return new Date(2000 + random.below(40), random.below(12), random.below(31));
    case 'bool':
      return random.chance(0.6);
    case 'number':
      return Math.min(type.range[1], Math.max(type.range[0], random.pick([0, 1, 1, 2, 3, 10, 40])));
    case 'string':
      if (/path$|dir$/.test(name) && random.chance(0.7)) return world.file('folder');
      if (/file|path$|^f$/.test(name) && !/profile/.test(name)) return world.file(random.pick(FILES));
      return random.pick(WORDS.find(([pattern]) => pattern.test(name))[1]);
    case 'enum':
      return memberOf(random.pick(type.members.filter(({ sentinel }) => !sentinel)), world);
    case 'object':
      if (/before|after|ref|relative/.test(name) || random.chance(0.2))
        return world.within(subject, type.name);
      return (
        world.guestFor(type.name) ??
        (random.chance(0.4) ? world.some(type.name) : world.make(type.name, random.chance(0.5)))
      );
    case 'callback':
      return () => {
        world.interject(name);
        return type.result.kind === 'object'
          ? (world.guestFor(type.result.name) ?? world.make(type.result.name))
          : ordinary({ name, type: type.result }, world);
      };
    case 'struct':
      return struct(type, (field) => ordinary(field, world));
    case 'bytes':
      return new Uint8Array(random.pick([4, 256, 400])).fill(200);
    case 'list':
    case 'array':
      return Array.from({ length: type.length || random.below(5) }, () =>
        ordinary({ name, type: type.element }, world),
      );
    case 'unknown':
      return untyped(name, world);
    default:
      return undefined;
  }
}

function awkwardObjects({ name }, world, subject) {
  const self = world.is(subject, 'Item') && !subject.deleted ? world.attempt(() => subject.widget) : subject;
  const relatives = () => world.is(self, 'EvasObject') && !self.deleted;
  return [
    () => world.make(name),
    () => world.make(name, true),
    () => world.elsewhere(name),
    () => world.random.pick(world.living(name)),
    () => world.window,
    constant(subject),
    constant(self),
    () => relatives() && holderOf(self),
    () => relatives() && world.partOf(self),
    () => world.partOf(world.make('Widget', true)),
  ];
}

/** Makers of values that have the right type, or nearly, and that EFL may not expect. */
export function awkward(param, world, subject) {
  const { name, type } = param;
  const one = (inner) => world.random.pick(awkward(inner, world, subject))();
  switch (type.kind) {
    case 'union':
      return [
        constant(null),
        ...type.choices.flatMap((choice) => awkward({ name, type: choice }, world, subject)),
      ];
    case 'date':
      return [0, NaN, -8.64e15, 8.64e15].map((time) => () => new Date(time));
    case 'bool':
      return [true, false].map(constant);
    case 'number': {
      const [min, max] = type.range;
      return [min, min, max, max, ...NUMBERS.filter((n) => n > min && n < max)].map(constant);
    }
    case 'string':
      return [...STRINGS.map(constant), ...FILES.map((file) => () => world.file(file))];
    case 'enum':
      return type.members.map((member) => constant(memberOf(member, world)));
    case 'object':
      return awkwardObjects(type, world, subject);
    case 'callback':
      return [() => () => one({ name, type: type.result }), () => () => world.random.pick(WRONG)];
    case 'struct':
      return [1, 0.5, 0.2].map(
        (odds) => () =>
          struct(type, (field) => (world.random.chance(odds) ? one(field) : ordinary(field, world))),
      );
    case 'bytes':
      return [0, 1, 3, 70_000].map((length) => () => new Uint8Array(length));
    case 'list':
    case 'array': {
      const element = { name, type: type.element };
      return [
        constant([]),
        () => Array.from({ length: type.length || 3 }, () => one(element)),
        () => Array(type.length || 300).fill(ordinary(element, world)),
      ];
    }
    default:
      return [() => world.random.pick(WRONG), () => untyped(name, world)];
  }
}

/** Makers of values that should be refused. */
export function wrong({ type }, world) {
  const deleted = () => {
    const object = world.make(type.kind === 'object' ? type.name : 'Rectangle');
    try {
      object.delete();
    } catch {
      // Only its owner can delete it.
    }
    return object;
  };
  const makers = WRONG.map(constant);
  if (type.kind === 'number') makers.push(constant(type.range[0] - 1), constant(type.range[1] + 1));
  if (type.kind === 'object')
    makers.push(deleted, () => world.some(world.random.pick(['Rectangle', 'Box', 'ListItem', 'EvasMap'])));
  if (type.kind === 'struct') makers.push(() => struct(type, () => world.random.pick(WRONG)));
  return makers;
}
