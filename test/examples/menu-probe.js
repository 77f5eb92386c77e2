// Loaded into the menu example's process: prints the app's state, as a line of JSON, for each line on stdin.
import { createInterface } from 'node:readline';
import { Calendar, Check, Colorselector, Label, Layout, ToolbarItem } from 'node-efl';
import { queryAllByClass, queryByClass, queryByName, settle } from 'node-efl/testing';

const centre = ({ geometry: [x, y, width, height] }) => [x + width / 2, y + height / 2];

function state() {
  const layout = queryByClass(Layout);
  const [main, side] = ['menu/main', 'menu/side'].map((part) => layout.getPartContent(part));
  const places = (toolbar) =>
    Object.fromEntries(
      queryAllByClass(ToolbarItem)
        .filter(({ widget }) => widget === toolbar)
        .map((item) => [item.text, centre(item.view)]),
    );
  return {
    heading: queryAllByClass(Label).find(({ text }) => text.endsWith(' view')).text,
    selected: [main, side].map(({ selectedItem }) => selectedItem?.text ?? null),
    parts: ['menu/main', 'view/main', 'menu/side'].map((part) => layout.edje.getPartState(part)[0]).join(' '),
    chosen: queryByName('chosen')?.text,
    main: places(main),
    side: places(side),
    checks: queryAllByClass(Check).map(centre),
    palette: queryByClass(Colorselector)?.geometry,
    calendar: queryByClass(Calendar)?.geometry,
  };
}

createInterface(process.stdin).on('line', async () => {
  await settle();
  console.log(JSON.stringify(state()));
});
