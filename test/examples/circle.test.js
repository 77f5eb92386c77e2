import { expect } from 'chai';
import { drive } from './drive.js';

describe('the circle examples', () => {
  it('circle-slider steps from 0 to 30 with the wheel', async () => {
    const body = `const shown = [];
      for (const y of [-1, 3, 40]) {
        await scroll(win, { by: [0, y] });
        shown.push(win.content.content.text);
      }
      return shown;`;
    expect(await drive('circle-slider', body)).to.deep.equal(['0', '3', '30']);
  });

  it('watch opens every app, turns it, and comes back to a launcher that still turns', async () => {
    const body = `const launcher = win.content.items[0].content;
      const turned = { Alarm: '21', Water: '6/8', Sleep: '9', Volume: '22', Timer: '26', Brightness: '65%' };
      const opened = [];
      for (const _ of launcher.items) {
        const { text } = launcher.selectedItem;
        await click(text);
        await settle();
        await rotate('clockwise');
        if (win.content.items.length === 2 && (!turned[text] || queryByText(turned[text]))) opened.push(text);
        await pressKey(win, 'XF86Back');
        await settle();
        await rotate('clockwise');
      }
      return opened.join();`;
    expect(await drive('watch', body)).to.equal(
      'Activity,Alarm,Weather,Battery,Contacts,Water,Clock,Sleep,Volume,Timer,Brightness',
    );
  });
});
