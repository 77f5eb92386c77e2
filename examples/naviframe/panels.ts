// The app's two drawings: a card for the home page, and a large gauge.
import { Box, type Color, escapeMarkup, Label, Rectangle, Table, type Widget } from 'node-efl';

export interface Device {
  name: string;
  unit: string;
  range: [min: number, max: number];
  step: number;
  value: number;
  color: Color;
}

export const FILL = { weight: [1, 1], align: [-1, -1] } as const;
const TRACK: Color = [44, 46, 52, 255];

const styled = (text: string, size: number): string =>
  `<font=Sans font_size=${size} color=#fff>${escapeMarkup(text)}</font>`;
const reading = ({ value, unit }: Device): string => `${value}${unit}`;
const level = ({ value, range: [min, max] }: Device): number => (value - min) / (max - min);

/** A bar that fills in proportion to the device's value. */
function bar(parent: Widget, device: Device, horizontal: boolean) {
  const box = new Box(parent, { ...FILL, horizontal });
  const filled = new Rectangle(box, { ...FILL, color: device.color });
  const rest = new Rectangle(box, { ...FILL, color: TRACK });
  box.pack(...(horizontal ? [filled, rest] : [rest, filled]));
  const update = (): void => {
    const share = (amount: number): [number, number] => (horizontal ? [amount, 1] : [1, amount]);
    filled.weight = share(level(device));
    rest.weight = share(1 - level(device));
  };
  return { box, update };
}

export function card(parent: Widget, device: Device) {
  const view = new Table(parent, FILL);
  const back = new Rectangle(view, FILL);
  const name = new Label(view, { markup: styled(device.name, 20), weight: [1, 1], align: [0, 0.5] });
  const value = new Label(view, { weight: [1, 1], align: [1, 0.5] });
  const { box, update } = bar(view, device, true);
  name.margin = value.margin = [18, 18, 0, 0];
  view.pack(back, 0, 0, 2, 1);
  view.pack(name, 0, 0);
  view.pack(value, 1, 0);
  view.pack(box.set({ weight: [1, 0.08] }), 0, 1, 2, 1);
  return {
    view,
    update(selected: boolean): void {
      back.color = selected ? device.color : TRACK;
      value.markup = styled(reading(device), 28);
      update();
    },
  };
}

export function gauge(parent: Widget, device: Device) {
  const view = new Table(parent, FILL);
  const { box, update } = bar(view, device, false);
  const value = new Label(view, { weight: [1, 1] });
  for (const layer of [box, value]) view.pack(layer, 0, 0);
  return {
    view,
    update(): void {
      value.markup = styled(reading(device), 72);
      update();
    },
  };
}
