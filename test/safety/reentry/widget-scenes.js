// A scene for each class of object: it listens to the class's signals, and uses the object as a person would.
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { signalNames } from '../../support/signal-names.js';
import { circledBy } from '../widget-classes.js';
import { slow } from './stage.js';

const { Button, GestureLayer, Label, Rectangle } = efl;

export function listenToAll(stage, object, prefix = '') {
  for (const name of signalNames(object)) {
    if (stage.wants(prefix + name)) object.on(name, stage.hook(prefix + name));
  }
}

const appendItems = (widget) => ['A', 'B', 'C'].map((text) => widget.append(text));
const withItems = (widget) => (appendItems(widget), []);
const withContent = (widget) => ((widget.content = new Button(widget, { minSize: [400, 400] })), []);

function selectable(widget) {
  const items = appendItems(widget);
  return [() => (items[1].selected = true), () => (items[2].selected = true), () => items[0].delete()];
}

function rows(widget) {
  for (let count = 0; count < 12; count++) widget.append(`Row ${count}`);
  return [
    ...selectable(widget),
    () => widget.update(),
    slow(() => widget.at(-1).scrollTo()),
    () => widget.clear(),
  ];
}

const withValue = (widget) => [() => (widget.value = widget.value ? 0 : 1)];

const changingText = (object) => ['Short', 'Somewhat longer', ''].map((text) => () => (object.text = text));

const packing =
  (pack) =>
  (container, { win }) =>
    [0, 1, 2].map((at) => () => pack(container, new Button(win), at));

/** By class: fills the object, and gives the steps that only this class has. */
const FILLERS = {
  Bubble: withContent,
  Calendar: (calendar) => [() => (calendar.value = new Date(2020, 1, 1))],
  Combobox: (box) => [
    () => (box.choices = ['A', 'B']),
    slow(() => c.elm_combobox_hover_begin(box)),
    slow(() => c.elm_combobox_hover_end(box)),
  ],
  Conformant: withContent,
  Ctxpopup: (popup) => [...withItems(popup), slow(() => popup.dismiss())],
  Diskselector: selectable,
  Entry: (entry) => [
    () => (entry.markup = '<a href=x>link link link link link link link</a>'),
    () => c.elm_entry_entry_insert(entry, 'more'),
    () => c.elm_entry_select_all(entry),
    () => c.elm_entry_selection_cut(entry),
  ],
  EvasBox: packing((box, child) => c.evas_object_box_append(box, child)),
  EvasGrid: packing((grid, child, at) => c.evas_object_grid_pack(grid, child, at * 30, 0, 30, 30)),
  EvasTable: packing((table, child, at) => c.evas_object_table_pack(table, child, at, 0, 1, 1)),
  Flip(flip) {
    for (const part of ['front', 'back']) c.elm_object_part_content_set(flip, part, new Button(flip));
    return [slow(() => c.elm_flip_go(flip, c.ELM_FLIP_ROTATE_Y_CENTER_AXIS))];
  },
  Flipselector: (selector) => [
    ...selectable(selector),
    () => c.elm_flipselector_flip_next(selector),
    () => c.elm_flipselector_flip_prev(selector),
  ],
  Frame: (frame) => [...withContent(frame), slow(() => c.elm_frame_collapse_go(frame, true))],
  Gengrid: (grid) => rows(grid.set({ itemSize: [90, 90] })),
  Genlist(list) {
    list.itemExpandable = () => true;
    list.itemChildren = () => ['Child'];
    return [() => (list.at(0).expanded = true), () => (list.at(0).expanded = false), ...rows(list)];
  },
  Hover: (hover) => [slow(() => c.elm_hover_dismiss(hover))],
  Hoversel: (hoversel, stage) => [
    ...withItems(hoversel),
    slow(() => c.elm_hoversel_hover_begin(hoversel)),
    slow(() => stage.keys('Down', 'Return')),
    slow(() => c.elm_hoversel_hover_end(hoversel)),
  ],
  Index: selectable,
  Inwin: withContent,
  List: selectable,
  Mapbuf: withContent,
  Menu: (menu) => [...selectable(menu), () => c.elm_menu_open(menu), () => c.elm_menu_close(menu)],
  Multibuttonentry: (entry) => [
    ...selectable(entry),
    () => entry.append('D'),
    () => c.elm_multibuttonentry_expanded_set(entry, false),
  ],
  MoreOption: withItems,
  Naviframe(pages) {
    const push = () => pages.push(new Button(pages), { title: 'Page' });
    push();
    return [slow(push), slow(() => pages.pop())];
  },
  Notify: (notify) => [...withContent(notify), slow(() => (notify.timeout = 0.001))],
  Panel: (panel) => [...withContent(panel), slow(() => c.elm_panel_toggle(panel))],
  Popup: (popup) => [...withItems(popup), slow(() => (popup.timeout = 0.001)), slow(() => popup.dismiss())],
  Progressbar: withValue,
  RotarySelector: withItems,
  Scroller: (scroller) => [
    ...withContent(scroller),
    slow(() => c.elm_scroller_region_bring_in(scroller, 390, 390, 10, 10)),
  ],
  SegmentControl: selectable,
  Slider: withValue,
  Slideshow(show) {
    const look = { func: { get: () => new Label(show), del: null } };
    for (const data of [1, 2, 3]) c.elm_slideshow_item_add(show, look, data);
    return [slow(() => c.elm_slideshow_next(show))];
  },
  Spinner: withValue,
  Text: (text) => (c.evas_object_text_font_set(text, 'Sans', 10), changingText(text)),
  Textblock: changingText,
  Toolbar: selectable,
};

/** Those besides Rectangle. */
export const CANVAS_OBJECTS =
  'Line Polygon Text Textblock Textgrid EvasImage Vg EvasBox EvasGrid EvasTable'.split(' ');

const OVERLAYS = ['Ctxpopup', 'Hover', 'Inwin', 'Menu', 'Notify', 'Popup'];

function make(stage, name) {
  if (name === 'Window') return (stage.subject = stage.win);
  if (name === 'Canvas') return (stage.pack(new Button(stage.parent)), stage.canvas);
  if (name === 'GestureLayer') {
    const target = stage.pack(new Rectangle(stage.win));
    const layer = new GestureLayer(stage.parent, { doubleTapTimeout: 0.01, longTapTimeout: 0.01 });
    Object.defineProperty(layer, 'geometry', { get: () => target.geometry });
    return (stage.subject = layer);
  }
  const Circled = circledBy(name);
  if (Circled) return (stage.subject = new efl[name](stage.pack(new Circled(stage.parent))));
  if (!OVERLAYS.includes(name)) return stage.pack(new efl[name](stage.parent));
  return (stage.subject = new efl[name](name === 'Inwin' ? stage.win : stage.parent));
}

const commonSteps = (stage, { subject, win } = stage) => [
  () => (subject.hide(), subject.show()),
  () => ((stage.sibling.focused = true), (subject.focused = true)),
  () => stage.keys('a', 'Down', 'Right', 'Return', 'space', 'BackSpace', 'Up', 'Left'),
  ...[0.08, 0.5, 0.92].map((at) => () => stage.click(at, at)),
  slow(() => stage.click(0.92, 0.5)),
  () => stage.click(0.3, 0.1, { flags: c.EVAS_BUTTON_DOUBLE_CLICK }),
  slow(() => (stage.pointAt(0.3, 0.1), stage.press())),
  () => stage.release(),
  slow(() => stage.drag([0.05, 0.5], [0.95, 0.5])),
  slow(() => stage.drag([0.5, 0.9], [0.5, 0.05])),
  () => stage.wheel(1),
  () => {
    c.eext_rotary_object_event_activated_set(subject, true);
    stage.rotate();
  },
  () => stage.pinch(),
  () => stage.click(0.3, 0.1, { button: 3 }),
  () => stage.keys('XF86Back', 'XF86Menu', 'Escape'),
  () => (stage.sibling.focused = true),
  () => stage.keys('Tab', 'Tab', 'Up', 'Down'),
  () => (subject.raise(), subject.move(1, 1), win.resize(180, 180)),
  () => (win.scale = 1.25),
];

/** Inherited signals are the same code in every class, so one class in a few tries each. */
function isOwn(name, point) {
  const inherited = /^(show|hide|move|resize|restack|hints,changed|(key|mouse|multi|focus),.*|back|more)$/;
  return ['Rectangle', 'Text', 'Window'].includes(name) || !inherited.test(point);
}

/** Makes and fills an object of that class, and gives the steps that only the class has. */
export function prepare(stage, name) {
  const source = make(stage, name);
  const ownSteps = FILLERS[name]?.(source, stage) ?? [];
  if (OVERLAYS.includes(name)) source.show();
  return { source, ownSteps };
}

export const widgetScene = (name, adapt) => ({
  isOwn: (point) => isOwn(name, point),
  build(stage) {
    const { source, ownSteps } = prepare(stage, name);
    adapt?.(source, stage);
    listenToAll(stage, source);
    const item = source.items?.[0] ?? source.at?.(0);
    if (item instanceof efl.Item) listenToAll(stage, item, "an item's ");
    const content = source === stage.win || item ? null : source.content;
    if (content && stage.wants("its content's del")) content.on('del', stage.hook("its content's del"));
    return [...commonSteps(stage), ...ownSteps, () => stage.subject.delete()];
  },
});
