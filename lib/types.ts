// The types that `node-efl` exports, apart from those of generated members, which come with the classes.
export type { EflErrorCode } from '../binding/runtime/errors';
export type { App, AppEvents } from './app';
export type { ConfigureOptions } from './configure';
export type { Props } from './core/construct';
export type { EflObjectSignals } from './core/efl-object';
export type { ListenOptions, Listener, SignalName, SignalsOf } from './core/emitter';
export type { EdjeSignal } from './edje/group';
export type { EdjeMessage } from './edje/message-values';
export type { AnimatorOptions, Easing } from './evas/animator';
export type { Pixels } from './evas/evas-image';
export type { KeyGrabOptions } from './evas/evas-object';
export type { RotaryDeviceOptions } from './extension/evdev';
export type { ExtensionSource } from './extension/features';
export type { SameLayerRule } from './extension/keys';
export type { RotarySource, RotarySourceEvents, RotarySourceOptions } from './extension/rotary-source';
export type { Rotary, RotaryEvents } from './extension/rotary';
export type { RotaryEvent } from './extension/signals';
export type {
  Axis,
  AxisLabel,
  CalendarMarkRepeat,
  DragAction,
  EvasBoxLayout,
  FlipMode,
  InputHint,
  RotaryDirection,
  RotaryItemState,
  RotarySelectorState,
  TextEffect,
  TextFileFormat,
  TransitAxis,
  WipeDirection,
  WipeType,
} from './generated/class-types';
export type { ItemOptions } from './items/add-item';
export type { PageOptions } from './navigation/add-page';
export type { ItemChildren, ItemContent, ItemOrder, ItemState, ItemTest, ItemText } from './rows/look';
export type { AppendAllOptions, RowOptions } from './rows/rows';
export type { Clipboard } from './system/clipboard';
export type { StartDragOptions, DropEvent, DropOptions } from './system/drag-and-drop';
export type { ContentFormat } from './system/formats';
export type { PrefsValue } from './system/prefs-values';
export type {
  FingerEvent,
  KeyEvent,
  MouseButtonEvent,
  MouseCrossingEvent,
  MouseMoveEvent,
  MouseWheelEvent,
  PositionedEvent,
  UserEvent,
} from './views/input-events';
export type { InputHintList } from './views/input-hints';
export type { ActionsliderPosition } from './views/knob-position';
export type { Color } from './views/color';
export type { NumberFormat } from './views/number-format';
export type { PerAxis } from './views/per-axis';
export type { CalendarMarkOptions, MonthFormat } from './widgets/calendar';
export type { CircleArc, CircleArcName } from './widgets/circle-arc';
export type { CtxpopupItemOptions } from './widgets/ctxpopup';
export type { EntryMenuItemOptions, EntryValidator } from './widgets/entry';
export type { FileFilter } from './widgets/fileselector';
export type { GenlistItemOptions } from './widgets/genlist';
export type { HoverselItemOptions } from './widgets/hoversel';
export type { ListItemOptions } from './widgets/list';
export type { MenuItemOptions } from './widgets/menu';
export type { CountFormat } from './widgets/multibuttonentry';
export type { PopCallback } from './widgets/naviframe-item';
export type { PageTransition } from './widgets/naviframe';
export type { PopupItemOptions, PopupProps } from './widgets/popup';
export type { RotaryColorPart, RotaryContentPart } from './widgets/rotary-item';
export type { RotaryItemOptions } from './widgets/rotary-menu';
export type { SegmentControlItemOptions } from './widgets/segment-control';
export type { ToolbarStateOptions } from './widgets/toolbar-item';
export type { ToolbarItemOptions } from './widgets/toolbar';
export type { WindowProps } from './widgets/window';
