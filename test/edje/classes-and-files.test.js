import { expect } from 'chai';
import { Edje, Layout } from 'node-efl';
import * as c from 'node-efl/c';
import { paintedColor, PARTS, shownWindow } from './support.js';

describe("Edje's colour, text and size classes", () => {
  const kinds = {
    color: ['tint', [10, 20, 30, 255, 1, 2, 3, 255, 4, 5, 6, 255]],
    text: ['caption', ['Serif', 20]],
    size: ['room', [1, 2, 30, 40]],
  };
  for (const [kind, [name, values]] of Object.entries(kinds)) {
    it(`keep a ${kind} class for one object`, () => {
      const edje = new Edje(shownWindow(), { file: [PARTS, 'main'] });
      c[`edje_object_${kind}_class_set`](edje, name, ...values);
      expect(c[`edje_object_${kind}_class_get`](edje, name)).to.eql([true, ...values]);
      c[`edje_object_${kind}_class_del`](edje, name);
      expect(c[`edje_object_${kind}_class_get`](edje, name)).not.to.eql([true, ...values]);
    });

    it(`keep a ${kind} class for all`, () => {
      c[`edje_${kind}_class_set`](name, ...values);
      const listed = [c[`edje_${kind}_class_get`](name), c[`edje_${kind}_class_list`]().includes(name)];
      c[`edje_${kind}_class_del`](name);
      expect(listed).to.eql([[true, ...values], true]);
      expect(c[`edje_${kind}_class_list`]()).not.to.include(name);
    });
  }

  it('paint every object with a colour class set for all', async () => {
    const win = shownWindow();
    win.content = new Layout(win, { file: [PARTS, 'main'] });
    c.edje_color_class_set('tint', 0, 0, 200, 255, 0, 0, 0, 0, 0, 0, 0, 0);
    expect(await paintedColor(win).finally(() => c.edje_color_class_del('tint'))).to.eql([0, 0, 200]);
  });
});

describe('an Edje file', () => {
  it('answers without loading a group', () => {
    expect([c.edje_file_group_exists(PARTS, 'editor'), c.edje_file_group_exists(PARTS, 'gone')]).to.eql([
      true,
      false,
    ]);
    expect([c.edje_file_data_get(PARTS, 'author'), c.edje_file_data_get(PARTS, 'gone')]).to.eql([
      'tests',
      null,
    ]);
  });

  it('answers when mapped', () => {
    const file = c.eina_file_open(PARTS, false);
    expect(c.eina_file_open(PARTS, false)).to.equal(file);
    expect(c.edje_mmap_collection_list(file)).to.include('main');
    expect([c.edje_mmap_group_exists(file, 'main'), c.edje_mmap_data_get(file, 'author')]).to.eql([
      true,
      'tests',
    ]);
    expect(c.edje_mmap_color_class_used_list(file)).to.include('tint');
    expect(c.edje_mmap_color_class_iterator_new(file)[0]).to.include({ name: 'file_tint', r: 1, a: 4 });
    expect(c.edje_mmap_text_class_iterator_new(file)).to.eql([
      { name: 'file_font', font: 'Serif', size: 13 },
    ]);
    expect(c.edje_mmap_size_class_iterator_new(file)).to.eql([
      { name: 'file_size', minw: 5, minh: 6, maxw: 50, maxh: 60 },
    ]);
    c.eina_file_close(file);
    expect(c.eina_file_open(`${PARTS}.gone`, false)).to.equal(null);
  });

  it('stays mapped for as long as a layout or the program holds it', () => {
    const [layout, file] = [new Layout(shownWindow()), c.eina_file_open(PARTS, false)];
    expect(c.elm_layout_mmap_set(layout, file, 'main')).to.equal(true);
    c.eina_file_close(file);
    const [again, group] = c.elm_layout_mmap_get(layout);
    layout.delete();
    c.edje_collection_cache_flush();
    c.edje_file_cache_flush();
    expect(c.edje_mmap_group_exists(again, group)).to.equal(true);
    again.delete();
  });
});
