import {
  EvasBox,
  EvasImage,
  Grid,
  Line,
  Polygon,
  Rectangle,
  Text,
  Textblock,
  Textgrid,
  Vg,
  VgLinearGradient,
  VgShape,
} from 'node-efl';
import { AMBER, BLUE, COLORS, column, FILL, GREEN, type Page, placed, WHITE } from '../page';
import { landscape } from '../pictures';

export const drawing: Page = {
  name: 'drawing',
  title: 'Drawing',
  cards: [
    {
      title: 'Rectangle, Polygon, Line',
      build(parent) {
        const grid = new Grid(parent, FILL);
        return grid
          .pack(new Rectangle(grid, { color: BLUE }), 8, 15, 35, 38)
          .pack(
            new Polygon(grid, {
              color: AMBER,
              points: [
                [45, 0],
                [90, 85],
                [0, 85],
              ],
            }),
            52,
            15,
            45,
            45,
          )
          .pack(new Line(grid, { color: WHITE, antiAlias: true, ends: [0, 30, 200, 0] }), 8, 68, 90, 20);
      },
    },
    {
      title: 'Vg',
      build: (parent) =>
        column(parent, (box) => {
          const vg = new Vg(box, { minSize: [180, 180] });
          const fill = new VgLinearGradient(vg.root, {
            start: [40, 40],
            end: [140, 140],
            stops: [
              { offset: 0, r: 51, g: 153, b: 255, a: 255 },
              { offset: 1, r: 170, g: 70, b: 220, a: 255 },
            ],
          });
          new VgShape(vg.root, { fill }).circle(90, 90, 55);
          new VgShape(vg.root, { strokeColor: AMBER, strokeWidth: 10, strokeCap: 'round' }).arc(
            15,
            15,
            150,
            150,
            90,
            -270,
          );
          return [vg];
        }),
    },
    {
      title: 'EvasImage, from pixels',
      build: (parent) =>
        placed(
          parent,
          [0, 15, 100, 70],
          (grid) => new EvasImage(grid, { pixels: landscape('noon', 36, 24), smooth: false }),
        ),
    },
    {
      title: 'Text and Textblock',
      build(parent) {
        const grid = new Grid(parent, FILL);
        const markup =
          'A <font_weight=bold>Textblock</font_weight> folds its lines, and mixes <color=#f0aa32>colours</color> and <font_size=20>sizes</font_size>.';
        const style = "DEFAULT='font=Sans font_size=13 color=#fff wrap=word'";
        return grid
          .pack(new Text(grid, { text: '12:30', font: ['Sans:style=Bold', 48], color: GREEN }), 8, 10, 84, 30)
          .pack(new Textblock(grid, { style, markup }), 8, 48, 84, 50);
      },
    },
    {
      title: 'Textgrid',
      build: (parent) =>
        placed(parent, [4, 10, 92, 80], (grid) => {
          const terminal = new Textgrid(grid, { font: ['Mono', 14], gridSize: [22, 4] });
          COLORS.forEach(([red, green, blue, alpha], line) => {
            terminal.setPalette('standard', line + 1, red, green, blue, alpha);
            terminal.write(0, line, `$ cells in colour ${line + 1}`, { fg: line + 1 });
          });
          return terminal;
        }),
    },
    {
      title: 'EvasBox, flowing',
      build: (parent) =>
        placed(parent, [4, 25, 92, 50], (grid) => {
          const flow = new EvasBox(grid, { layout: 'flow-horizontal', padding: [6, 6] });
          for (let count = 0; count < 14; count++) {
            const size = [24 + 14 * (count % 3), 30] as const;
            flow.packEnd(new Rectangle(flow, { size, minSize: size, color: COLORS[count % COLORS.length] }));
          }
          return flow;
        }),
    },
  ],
};
