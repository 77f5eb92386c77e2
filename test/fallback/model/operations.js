// What each operation does. One that finds nothing to act on does nothing.
import * as c from 'node-efl/c';
import { rotate, settle } from 'node-efl/testing';

const CONTAINERS = ['box', 'frame', 'conformant', 'naviframe'];
const WIDGETS = [...CONTAINERS, 'button', 'check', 'label', 'popup'];
const OBJECTS = [...WIDGETS, 'rectangle'];
const PLACEABLE = OBJECTS.filter((kind) => kind !== 'popup');
const KEYS = ['XF86Back', 'XF86Menu', 'XF86Stop', 'XF86Send', 'Menu'];
const KEY_TYPES = [c.EEXT_CALLBACK_BACK, c.EEXT_CALLBACK_MORE];

const NOTHING = Symbol('nothing to act on');

function choose(list, number) {
  if (list.length === 0) throw NOTHING;
  return list[number % list.length];
}

export function operationsOn(world) {
  /** The naviframes that may have begun a transition since time last passed. */
  const moving = new Set();
  const one = (kinds, number) => choose(world.live(...kinds), number);
  const nav = (number) => one(['naviframe'], number);
  const page = (number) => choose(world.live('naviframe').flatMap(c.elm_naviframe_items_get), number);
  const call = (name, ...args) => {
    world.say('>', name, ...args.filter((arg) => typeof arg !== 'function'));
    return c[name](...args);
  };
  const on = (name, kinds) => (a) => call(name, one(kinds, a));
  const add = (kind, parent) => {
    const object = world.add(kind, parent);
    world.say('> add', object, 'to', parent);
    if (kind !== 'popup') c.evas_object_show(object);
    return object;
  };
  // A theme shows what it holds whenever it is laid out, and the fallback has no layout to say when.
  const isInTheme = (object) => c.evas_object_smart_parent_get(object)?.constructor.name === 'Edje';
  const shown = (object) => (c.evas_object_show(object), object);
  /** EFL does not survive every move of an object that is still in a container. */
  const loose = (number) =>
    choose(
      world.live(...PLACEABLE).filter((each) => !c.evas_object_smart_parent_get(each)),
      number,
    );
  const contentFor = (holder, number) =>
    choose(
      [loose(number)].filter((content) => world.mayHold(holder, content)),
      0,
    );
  const pageParts = (owner, a, b) => {
    const content =
      a % 4 === 0 ? contentFor(owner, b) : a % 7 === 1 ? null : add(choose(PLACEABLE, b), owner);
    return [a % 5 ? `t${a}` : null, null, null, content && shown(content), null];
  };

  const effects = [
    () => {},
    (object) => call('evas_object_del', object),
    () =>
      world
        .live('naviframe')
        .slice(0, 1)
        .forEach((first) => call('elm_naviframe_item_pop', first)),
    (object) => isInTheme(object) || call('evas_object_hide', object),
  ];
  const keyCallbacks = effects.map((effect, index) => (object) => {
    world.say(object, `key callback ${index}`);
    effect(object);
  });
  const rotaryCallbacks = [true, false, true].map((passes, index) => (object, { direction }) => {
    world.say(object, `rotary callback ${index}`, direction);
    return passes;
  });
  const handlers = [true, false].map((passes) => () => (world.say('rotary handler', passes), passes));

  const operations = {
    add: (a, b) => add(choose(world.withFocus ? PLACEABLE : OBJECTS, a), one(['win', ...CONTAINERS], b)),
    pack: (a, b, d) => call(choose(['elm_box_pack_end', 'elm_box_pack_start'], d), one(['box'], a), loose(b)),
    unpack(a, b) {
      const box = one(['box'], a);
      call('elm_box_unpack', box, choose(c.elm_box_children_get(box), b));
    },
    clear: (a, b) => call(choose(['elm_box_clear', 'elm_box_unpack_all'], b), one(['box'], a)),
    setContent(a, b) {
      const holder = one(['frame', 'conformant', 'naviframe', 'popup'], a);
      call('elm_object_content_set', holder, shown(contentFor(holder, b)));
    },
    unsetContent: on('elm_object_content_unset', ['frame', 'conformant', 'naviframe']),
    setText: (a, b) =>
      call('elm_object_text_set', one(['button', 'check', 'label', 'frame'], a), `a&amp;${b}`),
    delete: on('evas_object_del', OBJECTS),
    show: (a, b) => call('evas_object_show', one(b % 2 ? OBJECTS : ['popup'], a)),
    hide: (a) =>
      call(
        'evas_object_hide',
        choose(
          world.live(...OBJECTS).filter((each) => !isInTheme(each)),
          a,
        ),
      ),
    raise: on('evas_object_raise', OBJECTS),
    lower: on('evas_object_lower', OBJECTS),
    stack: (a, b, d) =>
      call(choose(['evas_object_stack_above', 'evas_object_stack_below'], d), loose(a), loose(b)),
    layer: (a, b) => call('evas_object_layer_set', one(OBJECTS, a), (b % 4) - 1),
    disable: (a, b) => call('elm_object_disabled_set', one(WIDGETS, a), b % 3 > 0),
    focus: (a, b) => call('elm_object_focus_set', one(['button', 'check'], a), b % 4 > 0),
    dismiss: on('elm_popup_dismiss', ['popup']),

    push: (a, b, d) => world.addPage(call('elm_naviframe_item_push', nav(a), ...pageParts(nav(a), b, d))),
    insert(a, b, d, e) {
      const [beside, name] = [
        page(a),
        choose(['elm_naviframe_item_insert_before', 'elm_naviframe_item_insert_after'], e),
      ];
      world.addPage(call(name, beside.widget, beside, ...pageParts(beside.widget, b, d)));
    },
    pop: (a) => world.say('gave', call('elm_naviframe_item_pop', nav(a))),
    popTo: (a) => call('elm_naviframe_item_pop_to', page(a)),
    promote: (a) => call('elm_naviframe_item_promote', page(a)),
    deletePage: (a) => call('elm_object_item_del', page(a)),
    popCallback: (a, b) =>
      call('elm_naviframe_item_pop_cb_set', page(a), (it) => (world.say(it, 'may pop', b % 2), b % 2 > 0)),
    option(a, b, d) {
      const option = choose(
        ['content_preserve_on_pop', 'event_enabled', 'prev_btn_auto_pushed'].slice(
          0,
          world.withFocus ? 2 : 3,
        ),
        b,
      );
      call(`elm_naviframe_${option}_set`, nav(a), d % 3 > 0);
    },
    title: (a, b, d) => call('elm_naviframe_item_title_enabled_set', page(a), b % 3 === 0, d % 2 > 0),
    backButton(a) {
      const button = c.elm_object_item_part_content_get(page(a), 'prev_btn');
      world.say('> back button of', page(a));
      if (button) c.evas_object_smart_callback_call(button, 'clicked');
    },

    onKey(a, b, d) {
      world.say('> key callback', d % keyCallbacks.length);
      call('eext_object_event_callback_add', one(OBJECTS, a), choose(KEY_TYPES, b), choose(keyCallbacks, d));
    },
    offKey: (a, b, d) =>
      call('eext_object_event_callback_del', one(OBJECTS, a), choose(KEY_TYPES, b), choose(keyCallbacks, d)),
    key(a) {
      // Elementary gives Escape to what has the focus.
      const key = choose(world.withFocus ? [...KEYS, 'Escape', 'Escape'] : KEYS, a);
      world.say('> key', key);
      for (const feed of [c.evas_event_feed_key_down, c.evas_event_feed_key_up])
        feed(world.canvas, key, key, null, null, 0);
    },
    onRotary: (a, b, d) =>
      call(
        'eext_rotary_object_event_callback_priority_add',
        one(WIDGETS, a),
        (d % 3) - 1,
        choose(rotaryCallbacks, b),
      ),
    offRotary: (a, b) =>
      call('eext_rotary_object_event_callback_del', one(WIDGETS, a), choose(rotaryCallbacks, b)),
    handler: (a, b) => call(`eext_rotary_event_handler_${b % 3 ? 'add' : 'del'}`, choose(handlers, a)),
    activate: (a, b) => call('eext_rotary_object_event_activated_set', one(WIDGETS, a), b % 4 > 0),
    // These two alone let time pass, and they wait for rest. So any other operation finds each transition
    // either just begun or over, however busy the machine is.
    async rotate(a) {
      await operations.settle();
      await rotate(choose(['clockwise', 'counter-clockwise'], a));
    },
    async settle() {
      world.say('> settle');
      const start = world.log.length;
      // Otherwise these race the first frame.
      c.edje_message_signal_process();
      await settle();
      moving.clear();
      world.groupByAnimation(start);
    },
  };

  const first = add('naviframe', world.win);
  c.elm_win_resize_object_add(world.win, first);

  /** The naviframes in which an operation may begin a transition. */
  function targetsOf([name, a]) {
    if (name === 'key') return world.live('naviframe');
    if (name === 'push' || name === 'pop') return [nav(a)];
    return ['popTo', 'promote', 'backButton', 'title'].includes(name) ? [page(a).widget] : [];
  }

  // Which of two transitions ends first is a matter of time on EFL, so those whose order would show do not
  // overlap: two naviframes', and two pops that each give their content back.
  const wouldRace = (name, target) =>
    [...moving].some((other) => other !== target) ||
    (moving.has(target) && !['push', 'promote'].includes(name) && sliding(target) && target.preserveContent);
  const sliding = (target) =>
    world.live('page').filter((each) => each.widget === target).length >
    c.elm_naviframe_items_get(target).length;

  /** It is synchronous, unless the operation lets time pass. */
  return function perform(operation) {
    const [name, ...numbers] = operation;
    try {
      const targets = targetsOf(operation);
      if (targets.some((target) => wouldRace(name, target)))
        return operations.settle().then(() => perform(operation));
      for (const target of targets) moving.add(target);
      const result = operations[name](...numbers);
      return result instanceof Promise ? result : undefined;
    } catch (error) {
      if (error !== NOTHING) world.say('threw', error.message);
    }
  };
}
