import { Actionslider, Button, Check, Hoversel, Icon, Radio, SegmentControl } from 'node-efl';
import { button, column, type Page, WIDE } from '../page';

const LEFT = { expand: [true, false], align: [0, 0.5], margin: [70, 0, 0, 0] } as const;

export const buttons: Page = {
  name: 'buttons',
  title: 'Buttons',
  cards: [
    {
      title: 'Button',
      build: (parent, say) =>
        column(parent, (box) => {
          const home = button(box, 'With an icon', () => say('Home was clicked'));
          home.setPartContent('icon', new Icon(home, { standard: 'go-home' }));
          const held = new Button(box, {
            text: 'Hold to repeat',
            autoRepeat: true,
            repeatDelay: 0.3,
            repeatInterval: 0.1,
          });
          let count = 0;
          held.on('repeated', () => say(`Repeated ${++count} times`));
          return [
            button(box, 'Plain', () => say('Clicked')),
            home,
            held,
            new Button(box, { text: 'Disabled', disabled: true }),
          ];
        }),
    },
    {
      title: 'Check',
      build: (parent, say) =>
        column(parent, (box) =>
          [
            { text: 'Sound', checked: true },
            { text: 'Vibration' },
            { text: 'Wi-Fi', style: 'toggle', checked: true },
          ].map((props) => {
            const check = new Check(box, { ...props, ...LEFT });
            check.on('changed', () => say(`${check.text} is ${check.checked ? 'on' : 'off'}`));
            return check;
          }),
        ),
    },
    {
      title: 'Radio',
      build: (parent, say) =>
        column(parent, (box) => {
          let group: Radio | undefined;
          return ['Small', 'Medium', 'Large'].map((text, stateValue) => {
            const radio = new Radio(box, { text, stateValue, group, value: 1, ...LEFT });
            group ??= radio;
            radio.on('changed', () => say(`The size is ${text}`));
            return radio;
          });
        }),
    },
    {
      title: 'SegmentControl',
      build: (parent, say) =>
        column(parent, (box) => {
          const view = new SegmentControl(box, WIDE);
          for (const text of ['Day', 'Week', 'Year']) view.append(text, { selected: text === 'Week' });
          view.on('changed', (item) => say(`Showing a ${item.text}`));
          return [view];
        }),
    },
    {
      title: 'Hoversel',
      build: (parent, say) =>
        column(parent, (box) => {
          const fruit = new Hoversel(box, {
            text: 'Pick a fruit',
            autoUpdate: true,
            hoverParent: box.window,
          });
          for (const text of ['Apple', 'Cherry', 'Plum']) fruit.append(text, { onSelect: () => say(text) });
          return [fruit];
        }),
    },
    {
      title: 'Actionslider',
      build: (parent, say) =>
        column(parent, (box) => {
          const call = new Actionslider(box, {
            ...WIDE,
            text: 'Call',
            knobPosition: 'center',
            magnets: ['center'],
          });
          call.setPartText('left', 'Decline');
          call.setPartText('right', 'Answer');
          call.on('selected', (text) => say(text || 'Still ringing'));
          return [call];
        }),
    },
  ],
};
