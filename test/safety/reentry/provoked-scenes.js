// The signals that ordinary use does not bring about. Each has steps of its own, so these scenes need no rehearsal.
import { fileURLToPath } from 'node:url';
import { Button, config, Label } from 'node-efl';
import * as c from 'node-efl/c';
import { slow } from './stage.js';
import { prepare } from './widget-scenes.js';

const FOLDER = fileURLToPath(new URL('../../edje/fixtures', import.meta.url));
const PICTURE = fileURLToPath(new URL('../../../examples/menu/icons/sun.png', import.meta.url));
const DOUBLE = { flags: c.EVAS_BUTTON_DOUBLE_CLICK };

// Each of these takes the widget and the stage.
const keys =
  (...names) =>
  (widget, stage) => ((stage.sibling.focused = true), (widget.focused = true), stage.keys(...names));
const click = (across, down, options) => (_, stage) => stage.click(across, down, options);
const clickText = (start, options) => (_, stage) => stage.clickText(start, options);
const hold = (across, down) => (_, stage) => (stage.pointAt(across, down), stage.press());
const holdText = (start) => (_, stage) => (stage.pointAt(0.5, 0.5, stage.findText(start)), stage.press());
const pointAt = (across, down) => (_, stage) => stage.pointAt(across, down);
const wheel = (_, stage) => stage.wheel(20);
const release = (_, stage) => stage.release();
const drag = (from, to) => (_, stage) => stage.drag(from, to);
const call =
  (name, ...args) =>
  (widget) =>
    c[name](widget, ...args);
const set = (props) => (widget) => widget.set(props);
const wait = slow(() => {});

const clickAt = (x, y) => (_, stage) => (stage.moveTo(x, y), stage.press(), stage.release());

function scrollByThumb(_, stage) {
  config.thumbScrollEnabled = true;
  stage.cleanUp = () => (config.thumbScrollEnabled = false);
}

const pull = (across, down) => [
  scrollByThumb,
  wait,
  hold(0.5, 0.5),
  pointAt(0.45, 0.45),
  pointAt(across, down),
  wait,
  pointAt(across, down - 0.02),
  wait,
  release,
];
const knob = (scroller, bar) =>
  c.edje_object_part_object_get(c.elm_layout_edje_get(scroller), `elm.dragable.${bar}`);
const dragBar = (bar) => [
  call('elm_scroller_policy_set', c.ELM_SCROLLER_POLICY_ON, c.ELM_SCROLLER_POLICY_ON),
  wait,
  (scroller, stage) => (stage.pointAt(0.5, 0.5, knob(scroller, bar)), stage.press()),
  wait,
  pointAt(0.7, 0.7),
  wait,
  release,
];
const lengthen = (list) => Array.from({ length: 12 }, () => list.append('More'));
const reorder = (name) => [
  call(name, true),
  holdText('Row 0'),
  wait,
  pointAt(0.5, 0.4),
  wait,
  pointAt(0.7, 0.7),
  wait,
  release,
];
const link = set({ markup: '<a href=x>link link link link link link link</a>' });
const listing = [call('elm_fileselector_path_set', FOLDER), slow(() => {}, 12)];
const push = (pages) => pages.push(new Button(pages), { title: 'Page' });

/** By class, then by the signals that the steps send. */
const PROVOCATIONS = {
  Button: {
    repeated: [
      call('elm_button_autorepeat_initial_timeout_set', 0.001),
      call('elm_button_autorepeat_gap_timeout_set', 0.001),
      set({ autoRepeat: true }),
      hold(0.5, 0.5),
    ],
  },
  Clock: {
    changed: [
      call('elm_clock_edit_set', true),
      wait,
      clickText('1'),
      ...[0.1, 0.3, 0.4, 0.45].map((down) => click(0.4, down)),
    ],
  },
  Colorselector: { 'color,item,longpressed': [hold(0.08, 0.08)] },
  Combobox: {
    'expanded dismissed item,selected changed filter,done': [
      set({ choices: ['Ab', 'Bc'] }),
      call('elm_combobox_hover_begin'),
      wait,
      clickText('Bc'),
      wait,
      keys('A'),
      call('elm_combobox_hover_end'),
    ],
  },
  Datetime: { changed: [set({ value: new Date(2020, 1, 1) })] },
  Entry: {
    'activated aborted': [set({ singleLine: true }), keys('Return', 'Escape')],
    'anchor,down anchor,up anchor,clicked': [link, click(0.2, 0.04)],
    'anchor,hover,opened': [
      (entry, { win }) => c.elm_entry_anchor_hover_parent_set(entry, win),
      link,
      click(0.2, 0.04),
    ],
    'clicked,triple': [link, click(0.2, 0.04, { flags: c.EVAS_BUTTON_TRIPLE_CLICK })],
    'selection,copy selection,paste': [
      link,
      call('elm_entry_select_all'),
      call('elm_entry_selection_copy'),
      call('elm_entry_selection_paste'),
    ],
  },
  Fileselector: {
    'selected activated': [
      set({ showButtons: false }),
      ...listing,
      clickText('parts'),
      wait,
      clickText('parts', DOUBLE),
      wait,
      keys('Return'),
    ],
  },
  FileselectorButton: {
    'file,chosen': [
      call('elm_fileselector_button_inwin_mode_set', true),
      click(0.5, 0.5),
      wait,
      clickText('Cancel'),
    ],
  },
  FileselectorEntry: { 'changed activated': [click(0.2, 0.5), (_, stage) => stage.keys('a', 'Return')] },
  Flip: { 'animate,done': [call('elm_flip_go', c.ELM_FLIP_ROTATE_Y_CENTER_AXIS)] },
  Gengrid: {
    'clicked,double': [clickText('Row 0', DOUBLE)],
    moved: reorder('elm_gengrid_reorder_mode_set'),
    'item,reorder,anim,start item,reorder,anim,stop': [
      call('elm_gengrid_reorder_mode_start', c.ECORE_POS_MAP_LINEAR),
      keys(),
      (grid) => c.elm_object_item_focus_set(grid.at(0), true),
      (_, stage) => stage.keys('Right'),
    ],
    'scroll,drag,start scroll,drag,stop': pull(0.5, 0.1),
    'edge,bottom': [keys('End'), wait, wheel, wait, wheel],
  },
  Genlist: {
    'clicked,double': [clickText('Row 0', DOUBLE)],
    moved: reorder('elm_genlist_reorder_mode_set'),
    swipe: [drag([0.2, 0.1], [0.95, 0.1])],
    'filter,done': [call('elm_genlist_filter_set', 'key')],
    'tree,effect,finished': [
      call('elm_genlist_tree_effect_enabled_set', true),
      (list) => (list.at(0).expanded = true),
    ],
    'scroll,drag,start scroll,drag,stop': pull(0.5, 0.1),
    'edge,bottom': [keys('End'), wheel],
  },
  GestureLayer: {
    'tap,end': [click(0.5, 0.5)],
    'doubletap,end': [(_, stage) => [0, DOUBLE.flags].forEach((flags) => stage.click(0.5, 0.5, { flags }))],
    'longtap,move longtap,end': [hold(0.5, 0.5), wait, pointAt(0.51, 0.5), wait, release],
  },
  Hoversel: { dismissed: [call('elm_hoversel_hover_begin'), wait, call('elm_hoversel_hover_end')] },
  Image: {
    clicked: [set({ file: PICTURE }), click(0.5, 0.5)],
    'load,open load,ready': [
      call('elm_image_async_open_set', true),
      call('elm_image_file_set', PICTURE, null),
    ],
  },
  Index: {
    'delay,changed': [
      call('elm_index_delay_change_time_set', 0.001),
      call('elm_index_autohide_disabled_set', true),
      hold(0.95, 0.5),
    ],
  },
  Label: {
    'slide,end': [
      set({ text: 'Long '.repeat(30) }),
      call('elm_object_style_set', 'slide_short'),
      call('elm_label_slide_duration_set', 0.01),
      call('elm_label_slide_mode_set', c.ELM_LABEL_SLIDE_MODE_ALWAYS),
      call('elm_label_slide_go'),
    ],
  },
  List: {
    'activated clicked,double': [clickText('A', DOUBLE)],
    swipe: [drag([0.2, 0.05], [0.95, 0.05])],
    'edge,bottom': [lengthen, wait, (list) => c.elm_list_item_show(list.items.at(-1))],
  },
  Menu: { 'clicked dismissed': [call('elm_menu_open'), clickAt(190, 190)] },
  Naviframe: { 'transition,finished item,activated': [push, wait, (pages) => pages.pop()] },
  Notify: {
    'block,clicked': [
      (notify) => (notify.content = new Label(notify, { text: 'A' })),
      call('elm_notify_allow_events_set', false),
      clickAt(190, 190),
    ],
    dismissed: [call('elm_notify_dismiss')],
  },
  Panes: { 'clicked,double': [click(0.5, 0.5, DOUBLE)] },
  Photocam: {
    'load loaded': [call('elm_photocam_file_set', PICTURE)],
    'press clicked clicked,double': [
      call('elm_photocam_file_set', PICTURE),
      wait,
      click(0.5, 0.5),
      click(0.5, 0.5, DOUBLE),
    ],
    'zoom,start zoom,stop': [call('elm_photocam_file_set', PICTURE), wait, call('elm_photocam_zoom_set', 2)],
  },
  Popup: { dismissed: [call('elm_popup_dismiss')] },
  Radio: { changed: [call('elm_radio_state_value_set', 1), click(0.5, 0.5)] },
  Scroller: {
    'scroll,drag,start scroll,drag,stop scroll,down': pull(0.1, 0.1),
    'vbar,press vbar,drag vbar,unpress': dragBar('vbar'),
    'hbar,press hbar,drag hbar,unpress': dragBar('hbar'),
    'edge,right edge,bottom': [call('elm_scroller_region_show', 390, 390, 10, 10)],
  },
  Slider: { 'delay,changed': [drag([0.1, 0.5], [0.9, 0.5])] },
  Slideshow: { 'transition,end': [call('elm_slideshow_transition_set', null), call('elm_slideshow_next')] },
  Spinner: {
    'delay,changed min,reached max,reached': [
      call('elm_spinner_min_max_set', 0, 1),
      click(0.95, 0.5),
      wait,
      click(0.05, 0.5),
    ],
  },
  Toolbar: {
    'clicked clicked,double': [clickText('B'), clickText('B', DOUBLE)],
    longpressed: [holdText('B')],
  },
  Window: {
    'delete,request': [(win) => win.close()],
    'rotation,changed': [set({ rotation: 90 })],
    'theme,changed': [set({ scale: 1.5 })],
  },
};

const WITH_ITEMS = /^(Combobox|Gen.*|Hoversel|Index|List|Menu|Naviframe|Popup|Slideshow|Toolbar)$/;
// Long enough for the theme's slowest animation. The wait ends with the signal.
const LAST_WAITS = 80;

function sceneOf(name, provocations) {
  const stepsOf = new Map(
    Object.entries(provocations).flatMap(([signals, steps]) =>
      signals.split(' ').map((signal) => [signal, steps]),
    ),
  );
  return {
    known: {
      points: [...stepsOf.keys()].map((signal) => [signal]),
      hasItems: WITH_ITEMS.test(name),
    },
    build(stage) {
      const { source } = prepare(stage, name);
      const signal = [...stepsOf.keys()].find(stage.wants);
      source.on(signal, stage.hook(signal));
      const steps = stepsOf.get(signal).map((step) => slow(() => step(source, stage), step.waits ?? 0));
      // A list needs some turns to show its rows.
      return [slow(() => {}, 2), ...steps, slow(() => {}, LAST_WAITS)];
    },
  };
}

export const PROVOKED_SCENES = Object.fromEntries(
  Object.entries(PROVOCATIONS).map(([name, provocations]) => [
    `${name} provoked`,
    sceneOf(name, provocations),
  ]),
);
