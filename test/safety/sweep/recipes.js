// For the functions that accept only arguments which belong together, or only at one moment.
import * as c from 'node-efl/c';

const PREFS = [
  ['main:sound', c.ELM_PREFS_TYPE_BOOL, true],
  ['main:volume', c.ELM_PREFS_TYPE_INT, 3],
  ['main:speed', c.ELM_PREFS_TYPE_FLOAT, 0.5],
  ['main:owner', c.ELM_PREFS_TYPE_TEXT, 'Text'],
];
const BOX_LAYOUTS = Object.keys(c).filter((name) => /^evas_object_box_layout_(?!set)/.test(name));

const oneOf = (at, words) => (w) => ({ [at]: w.random.pick(words.split(' ')) });

/** A new container, and one of the things in it. */
const filled =
  (className, member = 'EvasObject', at = 1) =>
  (w) => {
    const container = w.make(className, true);
    return { 0: container, [at]: w.within(container, member) };
  };
const childOf = (className) => (w) => ({ 0: filled(className)(w)[1] });

function ringWithItem(className) {
  return (w) => {
    const ring = w.make(className, true);
    return { 0: ring, 1: w.random.pick(ring.items) };
  };
}

function siblingNodes(w) {
  const parent = w.make('VgContainer', true);
  return [0, 1].map(() => w.note(c.evas_vg_shape_add(parent)));
}

function siblingRows(w) {
  const list = w.make('Genlist', true);
  const row = w.random.pick([c.elm_genlist_first_item_get, c.elm_genlist_last_item_get])(list);
  return { 0: list, 3: c.elm_genlist_item_parent_get(row), 4: row };
}

/** By function: some of its arguments, by position. The first pattern that fits counts. */
const RECIPES = [
  [/^elm_win_socket_listen/, (w) => [w.note(c.elm_win_add(null, 'sweep', c.ELM_WIN_SOCKET_IMAGE))]],
  [/^elm_win_resize_object_/, (w) => [w.window, w.make('Button')]],
  [/^elm_genlist_item_insert_/, siblingRows],
  [/^elm_grid_pack_[sg]et/, childOf('Grid')],
  [/^elm_table_pack_[sg]et/, childOf('Table')],
  [/^elm_grid_unpack/, filled('Grid')],
  [/^elm_table_unpack/, filled('Table')],
  [/^elm_box_unpack$/, filled('Box')],
  [/^elm_box_pack_(before|after)/, filled('Box', 'EvasObject', 2)],
  [/^elm_object_focus_custom_chain_(ap|pre)pend/, (w) => ({ ...filled('Box')(w), 2: null })],
  [/^evas_object_box_insert_(before|after)/, filled('EvasBox', 'EvasObject', 2)],
  [/^evas_object_box_remove$/, filled('EvasBox')],
  [/^evas_object_table_(unpack|pack_get)/, filled('EvasTable')],
  [/^evas_object_grid_(unpack|pack_get)/, filled('EvasGrid')],
  [/_box_layout_set$/, (w) => ({ 1: c[w.random.pick(BOX_LAYOUTS)] })],
  [/^evas_object_\w+_add_to$/, (w) => [w.some('EvasBox')]],
  [/^evas_object_smart_clipped_clipper_get/, (w) => [w.some('EvasBox')]],
  [
    /^elm_transit_object_remove/,
    (w) => ((transit) => [transit, transit.objects[0]])(w.make('Transit', true)),
  ],
  [/^elm_prefs_item_value_set/, (w) => [w.make('Prefs', true), ...w.random.pick(PREFS).toSpliced(1, 1)]],
  [/^elm_prefs_data_value_/, (w) => [w.some('PrefsData'), ...w.random.pick(PREFS)]],
  [/^evas_object_textgrid_cellrow_get/, (w) => [w.make('Textgrid', true), 1]],
  [/^evas_vg_node_stack_/, siblingNodes],
  [/^evas_vg_shape_path_set/, () => ({ 1: [1, 2, 3, 4], 2: [0, 0, 9, 9, 1, 2, 3, 40, 5, 6] })],
  [/^eext_circle_object_item_/, oneOf(1, 'default default bg vertical,scroll,bg')],
  [/^eext_more_option_item_insert/, ringWithItem('MoreOption')],
  [/^eext_rotary_selector_(item_insert|selected_item_set)/, ringWithItem('RotarySelector')],
  [/^eext_\w+_item_\w*part_text/, oneOf(1, 'selector,main_text selector,sub_text')],
  [/^eext_\w+_item_part_/, oneOf(1, 'item,icon item,bg_image selector,icon selector,content')],
  [/^eext_rotary_selector_part_/, oneOf(1, 'selector,bg_image')],
];

/** Mostly puts arguments that fit in the place of some of `args`. */
export function fitted(name, world, args) {
  const recipe = RECIPES.find(([pattern]) => pattern.test(name))?.[1];
  if (!recipe || world.random.chance(0.2)) return args;
  const fitting = world.attempt(() => recipe(world)) ?? {};
  return args.map((value, at) => (at in fitting ? fitting[at] : value));
}

function duringKeyPress(world, call) {
  const target = world.make('Rectangle');
  c.evas_object_event_callback_add(target, c.EVAS_CALLBACK_KEY_DOWN, call);
  c.evas_object_focus_set(target, true);
  c.evas_event_feed_key_down(c.evas_object_evas_get(target), 'a', 'a', null, null, 0);
  target.delete();
}

/** Runs `call` at a moment when the function may be called. */
export function atFittingMoment(name, world, call) {
  if (name === 'evas_post_event_callback_push' && world.random.chance(0.8)) duringKeyPress(world, call);
  else call();
}
