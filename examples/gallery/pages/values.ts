import { Colorselector, Diskselector, Flipselector, Progressbar, Slider, Spinner } from 'node-efl';
import { BLUE, button, column, FILL, type Page, WIDE } from '../page';

export const values: Page = {
  name: 'values',
  title: 'Values',
  cards: [
    {
      title: 'Slider',
      build: (parent, say) =>
        column(parent, (box) => {
          const volume = new Slider(box, {
            ...WIDE,
            text: 'Volume',
            range: [0, 100],
            value: 40,
            unitFormat: '%d%%',
          });
          volume.on('changed', () => say(`The volume is ${Math.round(volume.value)}`));
          return [
            volume,
            new Slider(box, {
              ...WIDE,
              text: 'Hours',
              range: [0, 24],
              intervalEnabled: true,
              interval: [9, 17],
            }),
          ];
        }),
    },
    {
      title: 'Progressbar',
      build: (parent) =>
        column(parent, (box) => {
          const bar = new Progressbar(box, { ...WIDE, value: 0.6 });
          return [
            bar,
            button(box, 'Advance', () => (bar.value = bar.value > 0.95 ? 0 : Math.min(bar.value + 0.1, 1))),
          ];
        }),
    },
    {
      title: 'Colorselector',
      span: [1, 2],
      build(parent, say) {
        const colors = new Colorselector(parent, { ...FILL, mode: 'both', value: BLUE });
        colors.on('changed,user', () => say(`Red, green, blue, alpha: ${colors.value.join(', ')}`));
        return colors;
      },
    },
    {
      title: 'Spinner',
      build: (parent, say) =>
        column(parent, (box) => {
          const copies = new Spinner(box, {
            ...WIDE,
            range: [1, 99],
            value: 2,
            editable: true,
            labelFormat: '%d copies',
          });
          copies.on('changed', () => say(`${copies.value} copies`));
          return [copies];
        }),
    },
    {
      title: 'Flipselector and Diskselector',
      build: (parent, say) =>
        column(parent, (box) => {
          const units = new Flipselector(box);
          for (const unit of ['inches', 'centimetres', 'points']) units.append(unit);
          units.on('selected', (item) => say(item.text));
          const months = new Diskselector(box, WIDE);
          for (const month of ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun']) months.append(month);
          months.on('clicked', (item) => say(item.text));
          return [units, months];
        }),
    },
  ],
};
