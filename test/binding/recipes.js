// How to make one object of every class, for the tests that are made from the description.
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { folderWith, png } from '../edje/support.js';

const GROUPS = 'collections { group { "blank"; } group { "other"; } }';
// One pixel, two frames.
const GIF = `47494638396101000100800000ff00000000ff${'21f904000a0000002c0000000001000100000202440100'.repeat(2)}3b`;

/** Gives the path of a file that the recipes and values use. */
export const fixture = folderWith({
  'green.png': png([0, 200, 0], 40, 30),
  'red.png': png([200, 0, 0]),
  'frames.gif': Buffer.from(GIF, 'hex'),
  'blank.edc': GROUPS,
  'page.epc':
    'collection { page { name: "main"; version: 1; widget: "elm/vertical_box"; items { item { name: "on"; type: BOOL; } } } }',
});

const FILL = { expand: true, fill: true };
const child = (name, props) => (win) => new efl[name](win, props);
const node = (name) => (win) => new efl[name](new efl.Vg(win, { name: 'drawing' }).root);
/** The second of two, since some widgets select their first. */
const item = (owner, props) => (win) => {
  const widget = new efl[owner](win, { ...FILL, ...props });
  widget.append('First');
  return widget.append('Second');
};

const PLAIN = `Actionslider AnimationView Bg Box Bubble Button Calendar Check Clock Colorselector Combobox Conformant
  Ctxpopup Datetime Dayselector Diskselector Entry Fileselector FileselectorButton FileselectorEntry Flip Flipselector
  Frame Gengrid Genlist GestureLayer Grid Hover Hoversel Icon Image Index Inwin Label List Mapbuf Menu Multibuttonentry
  Notify Panel Panes Photocam Player Plug Popup Prefs Progressbar Radio Scroller SegmentControl Separator Slider
  Slideshow Spinner Table Textpath Toolbar Video
  CircleObject CircleProgressbar CircleSlider FloatingButton MoreOption RotarySelector
  EvasBox EvasGrid EvasImage EvasTable Line Perspective Polygon Rectangle Text Textblock Textgrid Vg`;
const ITEM_OWNERS = `Ctxpopup Diskselector Flipselector Gengrid Hoversel Index List Menu Multibuttonentry Popup
  SegmentControl Toolbar`;

export const RECIPES = {
  ...Object.fromEntries(PLAIN.split(/\s+/).map((name) => [name, child(name)])),
  ...Object.fromEntries(ITEM_OWNERS.split(/\s+/).map((name) => [`${name}Item`, item(name)])),
  ...Object.fromEntries(
    ['Container', 'Shape', 'LinearGradient', 'RadialGradient'].map((name) => [
      `Vg${name}`,
      node(`Vg${name}`),
    ]),
  ),
  GenlistItem: item('Genlist', { itemExpandable: () => true }),
  ...Object.fromEntries(
    ['Datetime', 'Genlist', 'Scroller', 'Spinner'].map((name) => [
      `Circle${name}`,
      (win) => new efl[`Circle${name}`](new efl[name](win)),
    ]),
  ),
  CircleSurface: (win) => new efl.CircleSurface(new efl.Conformant(win)),
  RotaryItem: item('RotarySelector'),
  Window: () => new efl.Window(),
  Edje: child('Edje', { file: [fixture('blank.edc'), 'blank'] }),
  Layout: child('Layout', { file: [fixture('blank.edc'), 'blank'] }),
  Photo: child('Photo', { file: fixture('green.png') }),
  // Once shown, it asks for a D-Bus session.
  Thumb: child('Thumb', { visible: false }),
  Naviframe: (win) => RECIPES.NaviframeItem(win).widget,
  NaviframeItem(win) {
    const nav = new efl.Naviframe(win);
    nav.push(null);
    return nav.topItem;
  },
  ColorselectorItem: (win) => new efl.Colorselector(win).items[1],
  SlideshowItem: (win) => new efl.Slideshow(win).append(() => new efl.Rectangle(win)),
  CalendarMark: (win) => new efl.Calendar(win).addMark(new Date()),
  Canvas: (win) => win.canvas,
  Animator: () => new efl.Animator(() => {}),
  EvasMap: () => new efl.EvasMap(),
  PrefsData: () => new efl.PrefsData(fixture('settings.cfg')),
  TextblockCursor: (win) => new efl.Textblock(win, { text: 'A few words to move in' }).createCursor(),
  TextblockStyle: () => new efl.TextblockStyle(),
  InputDevice: (win) => win.canvas.defaultDevice('keyboard'),
  MappedFile: () => c.eina_file_open(fixture('green.png'), false),
  Palette: () => efl.config.loadPalette('default'),
  RegexpValidator: () => c.elm_validator_regexp_new('^a', null),
  ToolbarItemState: (win) => RECIPES.ToolbarItem(win).addState('Other'),
  EcoreEventHandler: () => c.ecore_event_handler_add(c.ECORE_EVENT_KEY_DOWN, () => true),
  EcoreIdleEnterer: () => c.ecore_idle_enterer_add(() => false),
  EcoreIdleExiter: () => c.ecore_idle_exiter_add(() => false),
  EcoreIdler: () => c.ecore_idler_add(() => false),
  EcoreJob: () => c.ecore_job_add(() => {}),
  EcoreTimer: () => c.ecore_timer_add(60, () => false),
  Theme: () => new efl.Theme(),
  Transit: () => new efl.Transit(),
};

/** The class on which the properties of one that is only a parent are tried. */
export const STAND_INS = {
  EvasObject: 'Rectangle',
  Widget: 'Button',
  LayoutWidget: 'Button',
  Item: 'ListItem',
  RotaryMenu: 'RotarySelector',
  VgNode: 'VgShape',
  VgGradient: 'VgLinearGradient',
};

/** The classes that no recipe can give. */
export const UNMADE = {
  CalendarItem: 'stands for a day only in the focus and accessibility calls of EFL',
  DayselectorItem: 'stands for a day only in the focus and accessibility calls of EFL',
  EntryMenuItem: 'is only handed to a callback: see test/inputs',
  GLView: 'needs an OpenGL engine, which is chosen for a whole process: see test/system/glview.test.js',
  SystemNotifier: 'needs a notification server on D-Bus: see test/system/notifications.test.js',
};
