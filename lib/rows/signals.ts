import type { SignalSource, SignalTable } from '../core/hooks';
import { onItemSignal } from '../items/item-signal';
import type { Item } from '../widgets/item';
import type { Widget } from '../widgets/widget';
import { isTitle } from './rows';

/** `Signals`, with `Row` wherever they carry an item. */
export type RowSignals<Signals, Row> = {
  [Name in keyof Signals]: Signals[Name] extends Item ? Row : Signals[Name];
};

const connect: SignalSource<Widget> = (widget, emit, name) =>
  onItemSignal(widget, name, (item) => isTitle(item) || emit(item));

/** The same signals, but not sent for a group's title, whose data is not of the rows' type. */
export const withoutTitles = (signals: SignalTable): SignalTable =>
  Object.fromEntries(
    Object.entries(signals).map(([name, spec]) => [name, spec.read ? { ...spec, connect } : spec]),
  );
