import { Gengrid, Genlist, Icon, Index, List, Rectangle, Table } from 'node-efl';
import { COLORS, FILL, type Page } from '../page';

const FOLDERS = { Home: 'user-home', Documents: 'folder', Desktop: 'user-desktop', Trash: 'user-trash' };
const TREE: Record<string, string[]> = {
  Fruit: ['Apple', 'Citrus'],
  Citrus: ['Lemon', 'Lime'],
  Roots: ['Beet', 'Carrot'],
};
const NAMES = 'Ada Alan Barbara Brian Claude Dennis Donald Edsger Frances Grace Hedy'.split(' ');

export const lists: Page = {
  name: 'lists',
  title: 'Lists',
  cards: [
    {
      title: 'List',
      build(parent, say) {
        const list = new List(parent, FILL);
        for (const [text, standard] of Object.entries(FOLDERS))
          list.append(text, { icon: new Icon(list, { standard }), selected: text === 'Documents' });
        list.on('selected', (item) => say(item.text));
        return list;
      },
    },
    {
      title: 'Genlist, in groups',
      build(parent, say) {
        const list = new Genlist<number>(parent, { ...FILL, itemText: (number) => `Row ${number}` });
        for (let number = 1; number <= 500; number++) {
          if (number % 5 === 1) list.appendGroup(`${number} to ${number + 4}`);
          list.append(number);
        }
        list.on('selected', (item) => say(item.text));
        return list;
      },
    },
    {
      title: 'Genlist, as a tree',
      build(parent) {
        const tree = new Genlist<string>(parent, {
          ...FILL,
          itemText: (name) => name,
          itemExpandable: (name) => name in TREE,
          itemChildren: (name) => TREE[name] ?? [],
        });
        tree.append('Fruit').expanded = true;
        tree.append('Roots');
        return tree;
      },
    },
    {
      title: 'Gengrid',
      span: [2, 1],
      build(parent, say) {
        const grid: Gengrid<number> = new Gengrid<number>(parent, {
          ...FILL,
          itemSize: [96, 96],
          itemText: (number) => `Tile ${number + 1}`,
          itemContent: (number, part) =>
            part === 'elm.swallow.icon'
              ? new Rectangle(grid, { color: COLORS[number % COLORS.length] })
              : null,
        });
        for (let number = 0; number < 60; number++) grid.append(number);
        grid.on('selected', (item) => say(item.text));
        return grid;
      },
    },
    {
      title: 'Index, over a List',
      build(parent) {
        const table = new Table(parent, FILL);
        const list = new List(table, FILL);
        const index = new Index(table, { ...FILL, autoHide: false });
        for (const name of NAMES) {
          const item = list.append(name);
          const letter = name.charAt(0);
          if (index.items.at(-1)?.text !== letter) index.append(letter, { onSelect: () => item.show() });
        }
        return table.pack(list, 0, 0).pack(index, 0, 0);
      },
    },
  ],
};
