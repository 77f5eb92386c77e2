import { type Button, Ctxpopup, Hover, Inwin, Label, Menu, Notify, Popup, Window } from 'node-efl';
import { button, type Card, column, type Page, type Say } from '../page';

/** A card with a button that opens something over the window. */
const opener = (
  title: string,
  hint: string,
  open: (win: Window, source: Button, say: Say) => unknown,
): Card => ({
  title,
  build: (parent, say) =>
    column(parent, (box) => [
      new Label(box, { text: hint }),
      button(box, `Open the ${title}`, (source) => source.window && open(source.window, source, say)),
    ]),
});

function below({ geometry: [x, y, width, height] }: Button): [number, number] {
  return [x + Math.round(width / 2), y + height];
}

export const overlays: Page = {
  name: 'overlays',
  title: 'Overlays',
  cards: [
    opener('Popup', 'Asks, and waits for the answer', async (win, _, say) => {
      const popup = new Popup(win, {
        title: 'Delete the note?',
        text: 'It cannot be brought back.',
        buttons: ['Keep', 'Delete'],
      });
      say((await popup.ask()) ?? 'No answer');
    }),
    opener('Ctxpopup', 'Choices that point at a place', async (win, source, say) => {
      const choices = new Ctxpopup(win, {
        position: below(source),
        directionPriority: ['down', 'up', 'left', 'right'],
      });
      for (const text of ['Cut', 'Copy', 'Paste']) choices.append(text);
      say((await choices.ask()) ?? 'Nothing chosen');
    }),
    opener('Menu', 'Entries with submenus', (win, source, say) => {
      const menu = new Menu(win);
      const onSelect = (item: { text: string }) => say(item.text);
      menu.append('New', { icon: 'document-new', onSelect });
      const parent = menu.append('Recent', { icon: 'document-open' });
      for (const text of ['notes.txt', 'plan.txt']) menu.append(text, { parent, onSelect });
      menu.appendSeparator();
      menu.append('Close', { icon: 'window-close', onSelect });
      menu.on('dismissed', () => menu.delete());
      menu.openAt(...below(source));
    }),
    opener('Notify', 'A message that goes by itself', async (win, source) => {
      const toast = new Notify(win, { placement: [0.5, 0.9], timeout: 2 });
      toast.content = new Label(toast, { text: '  Your note was saved.  ' });
      source.on('del', () => toast.delete());
      toast.show();
      await toast.whenHidden();
      toast.delete();
    }),
    opener('Hover', 'Widgets around another', async (win, target) => {
      const hover = new Hover(win, { target });
      for (const slot of ['top', 'bottom'])
        hover.setPartContent(
          slot,
          button(hover, `At the ${slot}`, () => hover.dismiss()),
        );
      hover.show();
      await hover.whenHidden();
      hover.delete();
    }),
    opener('Inwin', 'A window inside the window', (win) => {
      const inwin = new Inwin(win, { style: 'minimal' });
      inwin.content = column(inwin, (box) => [
        new Label(box, { text: 'The rest of the window waits.' }),
        button(box, 'Close', () => inwin.delete()),
      ]);
      inwin.activate();
    }),
    opener('Window', 'A dialog of its own', (parent) => {
      const dialog = new Window({ parent, title: 'Dialog', size: [240, 120] });
      dialog.content = column(dialog, (box) => [button(box, 'Close', () => dialog.close())]);
      dialog.show();
    }),
    {
      title: 'Tooltip',
      span: [2, 1],
      build: (parent) =>
        column(parent, (box) => [
          new Label(box, { text: 'Rest the pointer here', tooltip: 'Any widget can have one.' }),
        ]),
    },
  ],
};
