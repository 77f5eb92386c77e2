import * as efl from 'node-efl';

// The first three are abstract. The others need OpenGL, a media player, a compiled file or a second process.
const UNMADE = [
  'Widget',
  'LayoutWidget',
  'RotaryMenu',
  'GLView',
  'Video',
  'Player',
  'Prefs',
  'Plug',
  'Thumb',
];

export const WIDGET_NAMES = Object.keys(efl).filter(
  (name) => efl[name].prototype instanceof efl.Widget && !UNMADE.includes(name),
);

/** The class of the widget that such a circle is drawn for. */
export const circledBy = (name) => efl[/^Circle(Datetime|Genlist|Scroller|Spinner)$/.exec(name)?.[1]];
