import { expect } from 'chai';
import { Colorselector } from 'node-efl';
import { expectEflError } from '../support/errors.js';
import { record, stage } from './scene.js';

describe('Colorselector', () => {
  it('takes the colour of the palette item that is selected', () => {
    const { widget: chooser } = stage(Colorselector, { mode: 'both' });
    const [red, blue] = [chooser.addColor(255, 0, 0, 255), chooser.addColor(0, 0, 255, 128)];
    const [selected, changes] = [record(chooser, 'color,item,selected'), record(chooser, 'changed')];
    blue.selected = true;
    expect([chooser.items, selected, chooser.selectedItem]).to.deep.equal([[red, blue], [blue], blue]);
    expect([chooser.value, changes.length]).to.deep.equal([[0, 0, 255, 128], 1]);
  });

  it('ends the items of a palette that is replaced or cleared', () => {
    const { widget: chooser } = stage(Colorselector);
    const [loaded] = chooser.items;
    const added = chooser.addColor(1, 2, 3, 255);
    chooser.clearPalette();
    for (const item of [loaded, added]) expectEflError(() => item.color, 'ERR_EFL_DELETED');
  });

  it('refuses to delete one item, which EFL would go on using', () => {
    const { widget: chooser } = stage(Colorselector);
    const item = chooser.addColor(1, 2, 3, 255);
    expectEflError(() => item.delete(), 'ERR_EFL_INVALID_STATE');
    item.color = [4, 5, 6, 255];
    expect(chooser.items[0].color).to.deep.equal([4, 5, 6, 255]);
  });
});
