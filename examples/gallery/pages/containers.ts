import {
  Box,
  Bubble,
  Button,
  Frame,
  Grid,
  Label,
  Panes,
  Scroller,
  Separator,
  Table,
  type Widget,
} from 'node-efl';
import { column, FILL, type Page, WIDE } from '../page';

const tile = (parent: Widget, text: string) => new Button(parent, { ...FILL, text });

export const containers: Page = {
  name: 'containers',
  title: 'Containers',
  cards: [
    {
      title: 'Box and Separator',
      build(parent) {
        const box = new Box(parent, { ...FILL, padding: [0, 4] });
        return box.pack(
          tile(box, 'Expands'),
          new Separator(box, { horizontal: true }),
          new Button(box, { ...WIDE, text: 'Fills the width' }),
          new Button(box, { text: 'Neither' }),
        );
      },
    },
    {
      title: 'Table',
      build(parent) {
        const table = new Table(parent, { ...FILL, homogeneous: true, padding: [4, 4] });
        return table
          .pack(tile(table, 'Two columns'), 0, 0, 2)
          .pack(tile(table, 'Tall'), 2, 0, 1, 2)
          .pack(tile(table, 'One'), 0, 1)
          .pack(tile(table, 'Two'), 1, 1);
      },
    },
    {
      title: 'Grid',
      build(parent) {
        const grid = new Grid(parent, FILL);
        return grid
          .pack(tile(grid, 'Placed'), 0, 0, 50, 40)
          .pack(tile(grid, 'in'), 35, 30, 30, 40)
          .pack(tile(grid, 'hundredths'), 50, 60, 50, 40);
      },
    },
    {
      title: 'Panes',
      build(parent) {
        const panes = new Panes(parent, { ...FILL, leftShare: 0.4 });
        return panes.set({ left: tile(panes, 'Drag'), right: tile(panes, 'the divider') });
      },
    },
    {
      title: 'Scroller',
      build(parent) {
        const scroller = new Scroller(parent, FILL);
        const table = (scroller.content = new Table(scroller, { homogeneous: true }));
        for (let cell = 0; cell < 144; cell++)
          table.pack(tile(table, `${cell + 1}`), cell % 12, Math.floor(cell / 12));
        return scroller;
      },
    },
    {
      title: 'Frame and Bubble',
      build: (parent) =>
        column(parent, (box) => {
          const frame = new Frame(box, { ...WIDE, text: 'Click to fold', autoCollapse: true });
          frame.content = new Label(frame, { text: 'Details' });
          const bubble = new Bubble(box, { ...WIDE, text: 'Ada' });
          bubble.setPartText('info', '10:42');
          bubble.content = new Label(bubble, { text: 'On my way.' });
          return [frame, bubble];
        }),
    },
  ],
};
