// What properties.test.js cannot work out from the description.
import { execFileSync } from 'node:child_process';
import * as efl from 'node-efl';
import { settle } from 'node-efl/testing';
import { folderWith } from '../edje/support.js';
import { fixture } from './recipes.js';

const DAYS = ['So', 'Mo', 'Di', 'Mi', 'Do', 'Fr', 'Sa'];
const PIXELS = { width: 2, height: 1, data: Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255) };

const button = (_, win) => new efl.Button(win);
const rectangle = (_, win) => new efl.Rectangle(win);
const gradient = (_, win) => new efl.VgLinearGradient(win.canvas.findByName('drawing').root);
const callback = () => () => null;
/** `value`, once the object has been given `props`. */
const after = (props, value) => (object) => (object.set(props), value);

/**
 * The value to set, by `Class.property` or for a property of any class. A function gets the object and its
 * window, may prepare them, and returns the value.
 */
export const VALUES = {
  // Text
  text: 'a < b',
  markup: 'a <b>b</b>',
  title: 'a < b',
  subtitle: 'a < b',
  subtext: 'a < b',
  tooltip: 'a < b',
  placeholder: 'a < b',
  weekdayNames: DAYS,
  unitFormat: '%.1f kg',
  indicatorFormat: '%.1f kg',
  labelFormat: '%.1f kg',
  'Combobox.choices': ['a', 'b'],
  'Datetime.format': '%Y',
  'Entry.maxLength': 5,
  'Entry.validator': /^a/,
  'Entry.cursorPosition': after({ text: 'words' }, 2),
  'Entry.selectionRange': after({ text: 'words' }, [1, 3]),
  'Text.effect': 'glow',
  'Textblock.style': "DEFAULT='font=Sans font_size=9'",

  // Dates
  minDate: new Date(2001, 1, 3),
  maxDate: new Date(2035, 1, 3),
  'Calendar.value': new Date(2001, 1, 3),
  'Calendar.monthFormat': () => () => 'Month',
  'Multibuttonentry.countFormat': () => () => 'More',
  'Datetime.value': new Date(2001, 1, 3, 4, 5),
  'Dayselector.selectedDays': ['monday'],

  // Files and names from the theme
  file: fixture('red.png'),
  path: folderWith({})(),
  cursor: 'hand2',
  'Edje.file': [fixture('blank.edc'), 'other'],
  'Layout.file': [fixture('blank.edc'), 'other'],
  'Theme.searchOrder': 'default',
  'Icon.standard': 'go-home',
  'MenuItem.icon': 'go-home',
  'ToolbarItem.icon': 'go-home',
  'Widget.style': 'anchor',
  'NaviframeItem.style': 'overlap',
  'Genlist.itemStyle': 'double_label',
  'Gengrid.itemStyle': 'thumb',
  'Image.playing': after({ file: fixture('frames.gif'), animated: true }, true),
  'Prefs.data'(prefs) {
    execFileSync('elm_prefs_cc', [fixture('page.epc'), fixture('page.epb')], {
      timeout: 20_000,
      stdio: 'ignore',
    });
    prefs.load(fixture('page.epb'));
    return new efl.PrefsData(fixture('page.cfg'));
  },

  // Other objects
  content: button,
  'Window.content': (win) => new efl.Button(win),
  front: button,
  back: button,
  left: button,
  right: button,
  icon: button,
  previousButton: button,
  nextButton: button,
  firstButton: button,
  secondButton: button,
  target: button,
  hoverParent: button,
  anchorHoverParent: button,
  menuParent: button,
  clipper: rectangle,
  source: rectangle,
  'Edje.perspective': (_, win) => new efl.Perspective(win),
  'Player.video': (player) => new efl.Video(player),
  'Popup.buttons': (popup) => [new efl.Button(popup)],
  'Radio.group': (_, win) => new efl.Radio(win),
  'Theme.base': () => new efl.Theme(),
  'ToolbarItem.state': (item) => item.addState('Other'),
  'Transit.objects': (_, win) => [new efl.Button(win)],
  'Widget.focusOrder': (widget) => [new efl.Button(widget)],
  'Widget.theme': () => new efl.Theme(),
  'Window.icon': (win) => new efl.EvasImage(win, { pixels: PIXELS }),

  // Items and rows
  data: { id: 7 },
  itemText: callback,
  itemMarkup: callback,
  itemContent: callback,
  itemState: callback,
  itemExpandable: callback,
  itemChildren: callback,
  filter: callback,
  onPop: callback,
  onClick: callback,

  // Geometry and drawing
  'TextblockCursor.position': 2,
  position: [3, 4],
  size: [30, 40],
  'Box.layout': 'flow-horizontal',
  'EvasBox.layout': 'vertical',
  'EvasImage.pixels': PIXELS,
  'EvasImage.imageOrientation': after({ pixels: PIXELS }, 'orient-90'),
  'Polygon.points': [
    [0, 0],
    [9, 0],
    [0, 9],
  ],
  'VgNode.transformation': { xx: 2, xy: 0, xz: 0, yx: 0, yy: 2, yz: 0, zx: 0, zy: 0, zz: 1 },
  'VgShape.fill': gradient,
  'VgShape.strokeFill': gradient,
  'VgShape.strokeDash': [{ length: 4, gap: 2 }],
  'VgGradient.stops': [0, 1].map((offset) => ({ offset, r: 255 * offset, g: 0, b: 0, a: 255 })),

  // Round widgets
  'CircleObject.angleRange': [30, 330],
  'CircleSlider.step': 2.5,
  'CircleObject.color': [1, 2, 3, 4],
  'CircleDatetime.field': 'minute',
  'RotaryItem.color': [1, 2, 3, 255],
  'RotarySelector.selectedItem': (selector) => (selector.append('First'), selector.append('Second')),

  // State
  'Actionslider.knobPosition': 'right',
  'Multibuttonentry.expanded'(entry, win) {
    win.content = entry;
    for (const digit of '12345678') entry.append(digit.repeat(8));
    win.canvas.recalculate();
    return false;
  },
  async 'Widget.focused'(widget, win) {
    const first = new efl.Button(win);
    win.content = new efl.Box(win).pack(first, widget);
    win.show();
    await settle();
    first.focused = true;
    return true;
  },
  'Window.availableProfiles': ['mobile'],
  'Window.availableRotations': [0, 90],
  'Window.rotation': 90,
};

const NEEDS_MANAGER = 'is a request, which reads back once a window manager has granted it';

/** The properties that do not read back here, and why. One that starts to work fails the test. */
export const EXCEPTIONS = {
  'GLView.surfaceSize': 'cannot be made in this process',
  'Video.currentTime': 'needs a video that GStreamer has opened',
  'Window.alpha': 'needs a compositor',
  'Window.fullscreen': NEEDS_MANAGER,
  'Window.iconified': NEEDS_MANAGER,
  'Window.maximized': NEEDS_MANAGER,
  'Window.sticky': NEEDS_MANAGER,
  'Window.withdrawn': NEEDS_MANAGER,
};
