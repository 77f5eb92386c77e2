// How to make an object of each class that `create` does not cover, and how to fill one.
import { Button } from 'node-efl';
import * as c from 'node-efl/c';

const nothing = () => {};
const DATE = {
  ...{ tm_sec: 0, tm_min: 0, tm_hour: 0, tm_mday: 5, tm_mon: 5, tm_year: 120 },
  ...{ tm_wday: 5, tm_yday: 156, tm_isdst: 0 },
};

const chosen = (world) => () => world.interject('a choice');

export const itemClass = (world) => ({
  item_style: 'default',
  decorate_item_style: 'mode',
  decorate_all_item_style: 'edit',
  func: {
    text_get: () => (world.interject('text_get'), 'Row'),
    content_get: (_, list) => (
      world.interject('content_get'),
      world.guestFor('EvasObject') ?? world.note(c.elm_check_add(list))
    ),
    get: (_, show) => world.guestFor('EvasObject') ?? c.elm_bg_add(show),
  },
});

function toolbarItem(toolbar, world) {
  const item = c.elm_toolbar_item_append(toolbar, null, 'Item', chosen(world));
  if (world.random.chance(0.8)) return item;
  c.elm_toolbar_item_menu_set(item, true);
  world.note(
    c.elm_menu_item_add(world.note(c.elm_toolbar_item_menu_get(item)), null, null, 'Item', chosen(world)),
  );
  return item;
}

/** By item class: its widget's class, and how to add one. `other` is an earlier item, or null. */
export const ITEMS = {
  ColorselectorItem: ['Colorselector', (o) => c.elm_colorselector_palette_color_add(o, 1, 2, 3, 255)],
  CtxpopupItem: ['Ctxpopup', (o, w) => c.elm_ctxpopup_item_append(o, 'Item', null, chosen(w))],
  DiskselectorItem: ['Diskselector', (o, w) => c.elm_diskselector_item_append(o, 'Item', null, chosen(w))],
  FlipselectorItem: ['Flipselector', (o, w) => c.elm_flipselector_item_append(o, 'Item', chosen(w))],
  GengridItem: ['Gengrid', (o, w) => c.elm_gengrid_item_append(o, itemClass(w), 1, chosen(w))],
  GenlistItem: [
    'Genlist',
    (o, w, other) => c.elm_genlist_item_append(o, itemClass(w), 1, other, w.random.below(3), chosen(w)),
  ],
  HoverselItem: ['Hoversel', (o, w) => c.elm_hoversel_item_add(o, 'Item', null, 0, chosen(w))],
  IndexItem: ['Index', (o, w) => c.elm_index_item_append(o, 'A', chosen(w))],
  ListItem: ['List', (o, w) => c.elm_list_item_append(o, 'Item', null, null, chosen(w))],
  MenuItem: ['Menu', (o, w, other) => c.elm_menu_item_add(o, other, null, 'Item', chosen(w))],
  MultibuttonentryItem: [
    'Multibuttonentry',
    (o, w) => c.elm_multibuttonentry_item_append(o, 'Item', chosen(w)),
  ],
  NaviframeItem: [
    'Naviframe',
    (o, w) => c.elm_naviframe_item_push(o, 'Page', null, null, w.make('Label'), null),
  ],
  PopupItem: ['Popup', (o, w) => c.elm_popup_item_append(o, 'Item', null, chosen(w))],
  SegmentControlItem: ['SegmentControl', (o) => c.elm_segment_control_item_add(o, null, 'Item')],
  SlideshowItem: ['Slideshow', (o, w) => c.elm_slideshow_item_add(o, itemClass(w), 1)],
  ToolbarItem: ['Toolbar', toolbarItem],
};

const buttonsIn = (object) =>
  object instanceof Button ? [object] : c.evas_object_smart_members_get(object).flatMap(buttonsIn);

export function topLevel(canvas) {
  const objects = [];
  for (let at = c.evas_object_bottom_get(canvas); at; at = c.evas_object_above_get(at)) objects.push(at);
  return objects;
}

/** An item of an entry's menu reaches JavaScript only when it is chosen. */
function chosenMenuItem(world) {
  const entry = world.make('Entry');
  let chosen;
  c.elm_entry_context_menu_item_add(entry, 'Choose', null, c.ELM_ICON_NONE, (_, item) => (chosen = item));
  const canvas = c.evas_object_evas_get(entry);
  c.evas_object_show(entry);
  c.elm_object_focus_set(entry, true);
  c.evas_event_feed_key_down(canvas, 'Menu', 'Menu', null, null, 0);
  const buttons = topLevel(canvas).flatMap(buttonsIn);
  const button = buttons.find((each) => each.text === 'Choose');
  c.elm_object_signal_emit(button, 'elm,action,click', 'elm');
  c.edje_message_signal_process();
  return chosen;
}

const RINGS = {
  RotarySelector: c.eext_rotary_selector_item_append,
  MoreOption: c.eext_more_option_item_append,
};

export const MAKERS = {
  EntryMenuItem: chosenMenuItem,
  RotaryItem: (w) => ((ring) => RINGS[ring](w.some(ring)))(w.random.pick(Object.keys(RINGS))),
  CircleSurface: (w) => {
    const owner = w.random.pick(['Conformant', 'Layout', 'Naviframe']);
    return c[`eext_circle_surface_${owner.toLowerCase()}_add`](w.some(owner));
  },
  Window: (w) => w.openWindow(),
  Canvas: (w) => c.evas_object_evas_get(w.window),
  InputDevice: (w) => w.random.pick(c.evas_device_list(w.some('Canvas'), null)),
  Layout: (w) => c.elm_layout_add(w.window),
  Inwin: (w) => c.elm_win_inwin_add(w.window),
  Animator: () => c.ecore_animator_add(() => true),
  EcoreEventHandler: () => c.ecore_event_handler_add(c.ECORE_EVENT_KEY_DOWN, () => true),
  EcoreJob: () => c.ecore_job_add(nothing),
  EcoreTimer: () => c.ecore_timer_add(0.001, () => true),
  EcoreIdler: () => c.ecore_idler_add(() => false),
  EcoreIdleEnterer: () => c.ecore_idle_enterer_add(() => true),
  EcoreIdleExiter: () => c.ecore_idle_exiter_add(() => true),
  MappedFile: (w) => c.eina_file_open(w.file(w.random.pick(['parts.edj', 'picture.png'])), false),
  CalendarMark: (w) => c.elm_calendar_mark_add(w.some('Calendar'), 'holiday', DATE, 0),
  Palette: () => c.elm_config_palette_load('default'),
  RegexpValidator: () => c.elm_validator_regexp_new('^a*$', null),
  PrefsData: (w) => c.elm_prefs_data_new(w.file('new.cfg'), null, c.EET_FILE_MODE_READ_WRITE),
  SystemNotifier: () => c.elm_sys_notify_singleton_get(),
  ToolbarItemState: (w) => c.elm_toolbar_item_state_add(w.some('ToolbarItem'), null, 'State', nothing),
  EvasMap: () => c.evas_map_new(4),
  TextblockCursor: (w) => c.evas_object_textblock_cursor_new(w.some('Textblock')),
};

const MARKUP = 'One <b>two</b><br/><a href=link>three</a> <item size=9x9 href=x></item><ps/>שלום 😀';
const thrice = (action) => [0, 1, 2].forEach(action);
const content =
  (...parts) =>
  (o, w) =>
    parts.forEach((part) => c.elm_object_part_content_set(o, part, w.make('Button')));
const picture = (load) => (o, w) => load(o, w.file('picture.png'), null);
const group = (load) => (o, w) =>
  load(o, w.file('parts.edj'), w.random.pick(['main', 'main', 'editor', 'external']));

const EFFECTS = [
  (o) => c.elm_transit_effect_zoom_add(o, 1, 2),
  (o) => c.elm_transit_effect_translation_add(o, 0, 0, 9, 9),
  (o) => c.elm_transit_effect_rotation_add(o, 0, 90),
  (o) => c.elm_transit_effect_wipe_add(o, 0, 0),
  (o) => c.elm_transit_effect_flip_add(o, 0, true),
  (o) => c.elm_transit_effect_resizable_flip_add(o, 0, true),
  c.elm_transit_effect_fade_add,
  c.elm_transit_effect_blend_add,
];

export const FILLERS = {
  Box: (o, w) => thrice(() => c.elm_box_pack_end(o, w.make('Button'))),
  Table: (o, w) => thrice((at) => c.elm_table_pack(o, w.make('Button'), at, at, 1, 1)),
  Grid: (o, w) => thrice((at) => c.elm_grid_pack(o, w.make('Button'), at * 30, 0, 30, 30)),
  EvasBox: (o, w) => thrice(() => c.evas_object_box_append(o, w.make('Rectangle'))),
  EvasTable: (o, w) => thrice((at) => c.evas_object_table_pack(o, w.make('Rectangle'), at, at, 1, 1)),
  EvasGrid: (o, w) => thrice((at) => c.evas_object_grid_pack(o, w.make('Rectangle'), at, 0, 1, 1)),
  ...Object.fromEntries(
    ['Frame', 'Bubble', 'Conformant', 'Inwin', 'Mapbuf', 'Notify', 'Panel', 'Scroller', 'Hover'].map(
      (name) => [name, content(null)],
    ),
  ),
  ...Object.fromEntries(
    Object.entries(RINGS).map(([name, add]) => [name, (o, w) => thrice(() => w.note(add(o)))]),
  ),
  // Blocks of rows are then split and joined as those of a long list are, and at once as in the class's default.
  Genlist: (o, w) => {
    if (w.random.chance(0.5)) c.elm_genlist_block_count_set(o, 16);
    if (w.random.chance(0.5)) return;
    c.elm_genlist_homogeneous_set(o, true);
    c.elm_genlist_mode_set(o, c.ELM_LIST_COMPRESS);
  },
  Flip: content('front', 'back'),
  Panes: content('left', 'right'),
  Entry: (o) => {
    c.elm_entry_entry_set(o, MARKUP);
    c.elm_entry_select_region_set(o, 1, 6);
  },
  ...Object.fromEntries(
    ['Label', 'Button', 'Check', 'Radio', 'Slider', 'Textpath'].map((name) => [
      name,
      (o) => c.elm_object_part_text_set(o, null, MARKUP),
    ]),
  ),
  Layout: group(c.elm_layout_file_set),
  Edje: group(c.edje_object_file_set),
  Image: picture(c.elm_image_file_set),
  Icon: picture(c.elm_image_file_set),
  Bg: picture(c.elm_bg_file_set),
  Photo: picture(c.elm_photo_file_set),
  Photocam: picture(c.elm_photocam_file_set),
  EvasImage: picture(c.evas_object_image_file_set),
  Prefs: (o, w) => c.elm_prefs_file_set(o, w.file('settings.epb'), null),
  Fileselector: (o, w) => c.elm_fileselector_path_set(o, w.file('folder')),
  Polygon: (o) => thrice((at) => c.evas_object_polygon_point_add(o, at * 20, (at % 2) * 30)),
  Text: (o) => {
    c.evas_object_text_font_set(o, 'Sans', 12);
    c.evas_object_text_text_set(o, 'One שלום');
  },
  Textblock: (o, w) => {
    c.evas_object_textblock_style_set(o, w.make('TextblockStyle', true));
    c.evas_object_textblock_text_markup_set(o, MARKUP);
  },
  TextblockStyle: (o) =>
    c.evas_textblock_style_set(o, "DEFAULT='font=Sans font_size=12 color=#fff wrap=word'"),
  TextblockCursor: (o) => c.evas_textblock_cursor_pos_set(o, 6),
  Textgrid: (o) => {
    c.evas_object_textgrid_size_set(o, 4, 3);
    c.evas_object_textgrid_font_set(o, 'Mono', 10);
  },
  Vg: (o) => {
    const root = c.evas_vg_container_add(o);
    c.evas_vg_shape_append_circle(c.evas_vg_shape_add(root), 20, 20, 10);
    c.evas_object_vg_root_node_set(o, root);
  },
  VgContainer: (o, w) => c.evas_object_vg_root_node_set(w.some('Vg'), o),
  VgShape: (o) => {
    c.evas_vg_shape_append_rect(o, 5, 5, 30, 30, 3, 3);
    c.evas_vg_node_color_set(o, 9, 9, 9, 255);
  },
  Transit: (o, w) => {
    c.elm_transit_object_add(o, w.some('Button'));
    // Several effects work on pairs.
    c.elm_transit_object_add(o, w.make(w.random.pick(['Button', 'Image']), true));
    w.random.pick(EFFECTS)(o);
    c.elm_transit_duration_set(o, 0.01);
    if (w.random.chance(0.5)) c.elm_transit_go(o);
  },
  GestureLayer: (o, w) => c.elm_gesture_layer_attach(o, w.some('Rectangle')),
};
