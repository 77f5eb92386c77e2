import { expect } from 'chai';
import { Button, Edje, Layout, Perspective, Rectangle } from 'node-efl';
import * as c from 'node-efl/c';
import { expectEflError } from '../support/errors.js';
import { paintedColor, PARTS, shownWindow } from './support.js';

const AWKWARD = 'a <b> &amp; "q" \'s\'\n😀 שלום';

for (const Host of [Edje, Layout]) {
  describe(`the parts of ${Host.name}`, () => {
    let win, host, edje;
    const shape = () => new Rectangle(win);
    beforeEach(() => {
      win = shownWindow();
      host = new Host(win, { file: [PARTS, 'main'], geometry: [0, 0, 100, 100] });
      edje = host.edje ?? host;
    });

    it('hold plain text in both kinds of text part, and markup when asked', () => {
      for (const part of ['line', 'block']) {
        expect(host.getPartText(part)).to.equal('');
        host.setPartText(part, AWKWARD);
        expect(host.getPartText(part)).to.equal(AWKWARD);
        host.setPartText(part, '<b> &lt;');
        expect(c.edje_object_part_text_unescaped_get(edje, part)).to.equal('<b> &lt;');
      }
      host.setPartMarkup('block', '<b>bold</b>');
      expect([host.getPartMarkup('block'), host.getPartText('block')]).to.eql(['<b>bold</b>', 'bold']);
    });

    it('place content, delete what it replaces, and let it go', () => {
      const [first, second] = [shape(), shape()];
      host.setPartContent('slot', first);
      host.setPartContent('slot', second);
      expect(edje.getPartGeometry('slot')).to.eql([50, 50, 50, 50]);
      expect([first.deleted, second.geometry, host.getPartContent('slot')]).to.eql([
        true,
        [50, 50, 50, 50],
        second,
      ]);
      expect(host.unsetPartContent('slot')).to.equal(second);
      expect([second.deleted, host.getPartContent('slot')]).to.eql([false, null]);
    });

    it('refuse a misspelt part, and the object itself as content', () => {
      expect(() => host.setPartText('lien', 'x')).to.throw(RangeError, "the group 'main' has no part 'lien'");
      expect(() => host.setPartContent('solt', shape())).to.throw(RangeError, "no part 'solt'");
      expect(() => host.boxAppend('row[0]', shape())).to.throw(RangeError, "no part 'row[0]'");
      expect(() => host.setPartContent('slot', host)).to.throw(RangeError, 'inside itself');
      expect(() => host.boxAppend('row', host)).to.throw(RangeError, 'inside itself');
      expect(() => host.tablePack('cells', host, 0, 0, 1, 1)).to.throw(RangeError, 'inside itself');
    });

    it('order the children of a BOX', () => {
      const [a, b, d, e] = [shape(), shape(), shape(), shape()];
      host.boxAppend('row', e);
      host.boxPrepend('row', a);
      host.boxInsertBefore('row', d, e);
      host.boxInsertAt('row', b, 1);
      expect(host.boxRemove('row', d)).to.equal(d);
      expect(edje.boxRemoveAt('row', 1)).to.equal(b);
      host.boxRemoveAll('row', true);
      expect([a.deleted, d.deleted, e.deleted]).to.eql([true, false, true]);
    });

    it('pack a TABLE', () => {
      const [a, b] = [shape(), shape()];
      host.tablePack('cells', a, 0, 0, 1, 1);
      host.tablePack('cells', b, 1, 2, 2, 1);
      expect([edje.getTableSize('cells'), edje.tableChildAt('cells', 1, 2)]).to.eql([[3, 3], b]);
      host.tableUnpack('cells', b);
      host.tableClear('cells', true);
      expect([a.deleted, b.deleted]).to.eql([true, false]);
    });
  });
}

describe('an Edje object', () => {
  let win, edje;
  beforeEach(() => {
    win = shownWindow();
    edje = new Edje(win, { file: [PARTS, 'main'], geometry: [0, 0, 100, 100] });
  });

  it('describes its group', () => {
    expect([edje.groupMinSize, edje.groupMaxSize, edje.accessibleParts]).to.eql([
      [40, 30],
      [400, 300],
      ['back'],
    ]);
    expect(edje.measureFrom(70, 80)).to.eql([70, 80]);
    expect([edje.hasPart('back'), edje.hasPart('front'), edje.getGroupData('gone')]).to.eql([
      true,
      false,
      null,
    ]);
    expect(c.edje_object_part_object_name_get(edje.getPartObject('back'))).to.equal('back');
  });

  it('gives null for text that was never set', () => {
    expect(c.edje_object_part_text_unescaped_get(edje, 'line')).to.equal(null);
  });

  it('drags', () => {
    edje.setDragValue('knob', 0.5, 0);
    edje.setDragStep('knob', 0.125, 0);
    edje.setDragPage('knob', 0.25, 0);
    edje.dragBySteps('knob', 1, 0);
    edje.dragByPages('knob', -2, 0);
    expect([edje.getDragDirection('knob'), edje.getDragValue('knob')]).to.eql(['x', [0.125, 0]]);
    expect(c.edje_object_part_drag_page_get(edje, 'knob')).to.eql([true, 0.25, 0]);
  });

  it('paints a colour class', async () => {
    edje.setColorClass('tint', [200, 100, 0, 255]);
    expect(await paintedColor(win)).to.eql([200, 100, 0]);
  });

  it('makes the widget of an EXTERNAL part, and passes it parameters', () => {
    const layout = new Layout(win, { file: [PARTS, 'external'] });
    const button = layout.edje.getExternalObject('button');
    expect(button).to.be.instanceOf(Button).with.property('text', 'Go');
    const type = c.edje_object_part_external_param_type_get(layout.edje, 'button', 'label');
    const param = { name: 'label', type, i: 0, d: 0, s: '' };
    expect(c.edje_external_param_type_str(type)).to.equal('STRING');
    expect(c.edje_object_part_external_param_set(layout.edje, 'button', { ...param, s: 'Stop' })).to.equal(
      true,
    );
    expect(c.edje_object_part_external_param_get(layout.edje, 'button', param)).to.eql([
      true,
      { ...param, s: 'Stop' },
    ]);
    expect(c.edje_available_modules_get()).to.include('elm');
  });

  it('uses a perspective until that is deleted, or its window is', () => {
    const [own, shared] = [new Perspective(win), new Perspective(win, { global: true })];
    own.place(50, 50, 0, 500);
    edje.perspective = own;
    expect([edje.perspective, c.edje_evas_global_perspective_get(win.canvas)]).to.eql([own, shared]);
    own.delete();
    expect(edje.perspective).to.equal(null);
    win.delete();
    expectEflError(() => shared.global, 'ERR_EFL_DELETED');
  });
});

describe('a Layout', () => {
  it('loads a group of the theme', () => {
    const layout = new Layout(shownWindow());
    layout.loadFromTheme('layout', 'application', 'titlebar');
    expect(layout.edje.hasPart('elm.swallow.content')).to.equal(true);
    expect(expectEflError(() => layout.loadFromTheme('layout', 'gone'), 'ERR_EFL_LOAD').message).to.include(
      'elm/layout/gone/default',
    );
  });

  it('lists its content, and gives a part a cursor', () => {
    const layout = new Layout(shownWindow(), { file: [PARTS, 'main'] });
    const button = new Button(layout);
    layout.setPartContent('slot', button);
    expect(c.elm_layout_content_swallow_list_get(layout)).to.eql([button]);
    expect(layout.setPartCursor('back', 'hand2')).to.equal(true);
    expect(layout.unsetPartCursor('back')).to.equal(true);
  });
});
