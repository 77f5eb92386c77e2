import { Combobox, Entry, Label, Multibuttonentry, Textpath } from 'node-efl';
import { column, FILL, type Page, WIDE } from '../page';

const FIELD = { ...WIDE, singleLine: true, scrollable: true };

export const text: Page = {
  name: 'text',
  title: 'Text',
  cards: [
    {
      title: 'Label',
      build: (parent) =>
        column(parent, (box) => [
          new Label(box, { text: 'text keeps <b>tags</b> & signs' }),
          new Label(box, { markup: 'markup has <b>bold</b> and <color=#f0aa32>colour</color>' }),
          new Label(box, {
            ...WIDE,
            ellipsis: true,
            text: 'A line that is too long ends in an ellipsis when asked to',
          }),
          new Label(box, {
            ...WIDE,
            lineWrap: 'word',
            text: 'Or it folds at the ends of words, to fit the width that it gets.',
          }),
        ]),
    },
    {
      title: 'Entry, one line',
      build: (parent, say) =>
        column(parent, (box) => {
          const name = new Entry(box, { ...FIELD, placeholder: 'Your name, then Return' });
          name.on('activated', () => say(`Hello, ${name.text}`));
          const digits = new Entry(box, { ...FIELD, placeholder: 'Digits only' });
          digits.addFilter((typed) => typed.replace(/\D/g, ''));
          return [name, new Entry(box, { ...FIELD, password: true, text: 'secret' }), digits];
        }),
    },
    {
      title: 'Entry, many lines',
      build: (parent) =>
        new Entry(parent, {
          ...FILL,
          scrollable: true,
          markup: '<b>Notes</b><br>Type here. Select with the mouse, and click the right button for a menu.',
        }),
    },
    {
      title: 'Combobox',
      build: (parent, say) =>
        column(parent, (box) => {
          const city = new Combobox(box, {
            ...WIDE,
            text: 'Lisbon',
            choices: ['Lagos', 'Lima', 'Lisbon', 'Oslo', 'Seoul'],
          });
          city.on('item,pressed', (item) => say(`Off to ${item.text}`));
          return [city];
        }),
    },
    {
      title: 'Multibuttonentry',
      build: (parent, say) =>
        column(parent, (box) => {
          const people = new Multibuttonentry(box, { ...WIDE, text: 'To:' });
          for (const name of ['Ada', 'Grace']) people.append(name, { onSelect: () => say(name) });
          return [people];
        }),
    },
    {
      title: 'Textpath',
      build(parent) {
        const path = new Textpath(parent, {
          ...FILL,
          text: 'Text can follow a circle, all the way round the dial',
        });
        path.setCircle(70, 90, 'cw-center');
        return path;
      },
    },
  ],
};
