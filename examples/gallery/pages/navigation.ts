import { Conformant, Flip, FloatingButton, Label, Naviframe, Panel, Table, Toolbar } from 'node-efl';
import { button, column, FILL, type Page, WIDE } from '../page';

const TOOLS = {
  Home: 'go-home',
  Open: 'document-open',
  Save: 'document-save',
  Find: 'edit-find',
  Print: 'document-print',
};

function pushPage(nav: Naviframe): void {
  const content = column(nav, (box) => [button(box, 'Next page', () => pushPage(nav))]);
  nav.push(content, { title: `Page ${nav.items.length + 1}` });
}

export const navigation: Page = {
  name: 'navigation',
  title: 'Navigation',
  cards: [
    {
      title: 'Toolbar',
      build: (parent, say) =>
        column(parent, (box) => {
          const toolbar = new Toolbar(box, {
            ...WIDE,
            selectMode: 'always',
            shrinkMode: 'expand',
            homogeneous: true,
          });
          for (const [text, icon] of Object.entries(TOOLS)) toolbar.append(text, { icon });
          toolbar.on('selected', (item) => say(item.text));
          return [toolbar];
        }),
    },
    {
      title: 'FloatingButton',
      build(parent, say) {
        const floating = new FloatingButton(parent, FILL);
        floating.firstButton = button(floating, 'Add', () => say('Added'));
        return floating;
      },
    },
    {
      title: 'Naviframe, in a Conformant',
      span: [1, 2],
      build(parent) {
        const conformant = new Conformant(parent, FILL);
        pushPage((conformant.content = new Naviframe(conformant)));
        return conformant;
      },
    },
    {
      title: 'Panel',
      build(parent) {
        const table = new Table(parent, FILL);
        const panel = new Panel(table, { ...FILL, edge: 'left' });
        panel.content = new Label(panel, { text: 'A drawer' });
        return table.pack(panel, 0, 0);
      },
    },
    {
      title: 'Flip',
      build(parent) {
        const flip = new Flip(parent, FILL);
        const side = (text: string) => button(flip, text, () => flip.flip('cube-left')).set(FILL);
        return flip.set({ front: side('Turn over'), back: side('Turn back') });
      },
    },
  ],
};
