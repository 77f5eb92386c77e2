import { expect } from 'chai';
import fc from 'fast-check';
import { Button, Entry, escapeMarkup, Label, markupToText, Window } from 'node-efl';
import * as c from 'node-efl/c';

const PIECES = ['<', '>', '&', ';', '#', '"', '\n', '\r', '\t', '\u2029', '\ufffc', ' ', 'é', '😀', 'ש'];
PIECES.push('<b>', '<br/>', '&lt;', '&#00032;', '&#65;');
const awkwardText = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(''));

describe('markup', () => {
  it('decodes every entity that EFL writes, as EFL does', () => {
    const all = Array.from({ length: 0xd7ff }, (_, index) => String.fromCharCode(index + 1)).join('');
    const entities = c.elm_entry_utf8_to_markup(`${all}\ufffc`).match(/&#?\w+;/g);
    expect(entities.length).to.be.above(4);
    for (const entity of entities.filter((each) => each !== '&larr;')) {
      expect(markupToText(entity), entity).to.equal(c.elm_entry_markup_to_utf8(entity));
    }
  });

  it('drops formatting, and keeps what is not markup', () => {
    expect(markupToText('<b>a</b><br>b<br /><tab/><ps/><color=#f00>&#x1f600;</>')).to.equal(
      'a\nb\n\t\u2029😀',
    );
    expect(markupToText('1 < 2 & &nosuch; &#0; &#x110000;')).to.equal('1 < 2 & &nosuch; &#0; &#x110000;');
  });

  it('escapes text so that EFL reads it back the same', () => {
    const same = (text) => c.elm_entry_markup_to_utf8(escapeMarkup(text)) === text.replace(/\r\n?/g, '\n');
    fc.assert(fc.property(awkwardText, same), { seed: 1, numRuns: 300 });
  });

  for (const Type of [Button, Label, Entry]) {
    it(`lets a ${Type.name} give back each text of a random series`, () => {
      const widget = new Type(new Window());
      const same = (text) => widget.set({ text }).text === text;
      fc.assert(fc.property(awkwardText, same), { seed: 2, numRuns: 300 });
    });
  }

  it('does not mistake a text for the earlier one that looked the same', () => {
    const button = new Button(new Window(), { text: 'a\nb' });
    expect(button.set({ text: 'a b' }).text).to.equal('a b');
  });
});
