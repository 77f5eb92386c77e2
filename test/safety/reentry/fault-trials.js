// Run by reentry-faults.test.js, with freed memory overwritten. Each trial once crashed or hung, and prints what it saw.
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { settle } from 'node-efl/testing';
import { turnByHand } from './mode-scenes.js';
import { Stage } from './stage.js';

const FOLDER = fileURLToPath(new URL('../../edje/fixtures', import.meta.url));

efl.config.longPressTimeout = 0.001;

const errors = [];
process.on('uncaughtException', (error) => errors.push(error.code ?? error.stack));

async function withRows(stage, name, count = 4) {
  const list = stage.pack(new efl[name](stage.parent, name === 'Gengrid' ? { itemSize: [60, 60] } : {}));
  const items = Array.from({ length: count }, (_, index) => list.append(`Row ${index}`));
  await settle();
  return [list, items];
}

async function startReordering(stage) {
  const [grid, items] = await withRows(stage, 'Gengrid');
  stage.clickText('Row 0');
  c.elm_gengrid_reorder_mode_start(grid, c.ECORE_POS_MAP_LINEAR);
  const started = once(grid, 'item,reorder,anim,start');
  stage.keys('Right');
  await started;
  return [grid, items];
}

async function dragFirstRow(stage, list) {
  list.reorderable = true;
  stage.pointAt(0.5, 0.5, stage.findText('Row 0'));
  stage.press();
  await once(list, 'longpressed');
  for (const at of [0.3, 0.5, 0.7]) {
    stage.pointAt(at, at);
    await stage.turn();
  }
}

/** Outlasts an animation that was started before it. */
const animation = (seconds) =>
  new Promise((resolve) =>
    c.ecore_animator_timeline_add(seconds, (position) => position < 1 || (resolve(), false)),
  );

const TRIALS = {
  async hiddenWhileGainingFocus(stage) {
    const [bar] = await withRows(stage, 'Toolbar');
    const seen = [];
    for (const change of [{ visible: false }, { disabled: true }]) {
      for (const [source, signal] of [
        [stage.sibling, 'unfocused'],
        [bar, 'item,focused'],
      ]) {
        stage.sibling.focused = true;
        source.once(signal, () => seen.push(bar.set(change) === bar));
        stage.keys('Up', 'Right', 'Down', 'Tab');
        bar.set({ visible: true, disabled: false });
        await settle();
      }
    }
    return seen.length;
  },

  async arrowsAfterShowing() {
    let shown = 0;
    // Where the first key takes the focus depends on addresses, so once is not enough.
    for (let round = 0; round < 12; round++) {
      const stage = await Stage.open({});
      const bar = stage.pack(new efl.Toolbar(stage.parent)).on('show', () => shown++);
      for (const text of 'ABC') bar.append(text);
      await stage.turn();
      stage.keys('Down');
      bar.hide();
      bar.show();
      stage.keys('Left');
      stage.win.delete();
    }
    return shown;
  },

  async restyledWhileUnfocusing(stage) {
    const list = stage.pack(new efl.Genlist(stage.parent));
    list.itemContent = () => new efl.Check(list);
    for (let count = 0; count < 12; count++) list.append('Row');
    await settle();
    let calls = 0;
    list.on('item,unfocused', () => calls++ < 2 && (list.scale += 0.5));
    list.focused = true;
    stage.keys('Down', 'Right', 'Up', 'Left', 'Tab', 'Tab');
    return calls >= 2;
  },

  async restyledUnderTwoFingers(stage) {
    const [list] = await withRows(stage, 'Genlist');
    list.on('multi,move', () => (list.scale += 0.1));
    stage.pinch();
    return list.scale > 1;
  },

  async menuDeletedWithParent(stage) {
    const menu = new efl.Menu(stage.parent);
    stage.parent.delete();
    return menu.deleted;
  },

  async escapeOnDisabledItem(stage) {
    const [grid, [item]] = await withRows(stage, 'Gengrid');
    stage.clickText('Row 0');
    item.disabled = true;
    const before = item.selected;
    grid.focused = true;
    stage.keys('Escape');
    return [before, item.selected, item.disabled];
  },

  async itemDeletedWhileReordering(stage) {
    const [grid, items] = await startReordering(stage);
    let moved = 0;
    grid.on('moved', () => moved++);
    items[1].delete();
    await animation(0.31);
    return [moved, grid.realizedItems.length];
  },

  async gridDeletedWhileReordering(stage) {
    const [grid] = await startReordering(stage);
    grid.delete();
    await animation(0.31);
    return grid.deleted;
  },

  async deletedWhileMakingWay(stage) {
    const moved = [];
    for (const name of ['Genlist', 'Gengrid']) {
      const [list, items] = await withRows(stage, name, 6);
      await dragFirstRow(stage, list);
      list.on('moved', () => moved.push(name));
      stage.release();
      items[1].delete();
      await animation(0.02);
      list.delete();
      await animation(0.02);
    }
    return moved;
  },

  async deletedWhileDragged(stage) {
    const left = [];
    for (const name of ['Genlist', 'Gengrid']) {
      const [list, items] = await withRows(stage, name, 6);
      await dragFirstRow(stage, list);
      items[0].delete();
      stage.pointAt(0.2, 0.2);
      await stage.turn();
      stage.release();
      await settle();
      left.push(items.filter(({ deleted }) => !deleted).length);
      list.delete();
    }
    return left;
  },

  async deletedDuringTreeEffect(stage) {
    const list = stage.pack(new efl.Genlist(stage.parent));
    list.set({ itemExpandable: () => true, itemChildren: () => ['Child'] });
    c.elm_genlist_tree_effect_enabled_set(list, true);
    const row = list.append('Row');
    await settle();
    row.expanded = true;
    // The children come a moment later, and the effect only with the next frame.
    await Promise.resolve();
    const child = c.elm_genlist_item_next_get(row);
    row.delete();
    return child.deleted;
  },

  async deletedAfterTwoExpansions(stage) {
    const list = stage.pack(new efl.Genlist(stage.parent, { itemExpandable: () => true }));
    c.elm_genlist_tree_effect_enabled_set(list, true);
    const rows = [0, 1, 2, 3].map(() => list.append('Row'));
    await settle();
    for (const expanded of [true, false, true, false]) rows[0].expanded = expanded;
    rows[2].delete();
    await once(list, 'tree,effect,finished');
    return list.realizedItems.length;
  },

  async textChangedFromResize(stage) {
    const text = new efl.Text(stage.win, { text: 'a', visible: true });
    c.evas_object_text_font_set(text, 'Sans', 10);
    text.once('resize', () => (text.text = 'last')).text = 'much longer';
    return text.text;
  },

  async flipDeletedWhileTurned(stage) {
    const flip = stage.pack(new efl.Flip(stage.parent));
    turnByHand(flip);
    await settle();
    let turns = 0;
    flip.on('animate,begin', () => turns++);
    stage.pointAt(0.95, 0.5);
    stage.press();
    stage.pointAt(0.6, 0.5);
    flip.delete();
    await settle();
    stage.moveTo(150, 100);
    stage.release();
    return turns;
  },

  async selectedAgainWhenUnselected(stage) {
    const [list, items] = await withRows(stage, 'Gengrid');
    items[0].selected = true;
    list.on('unselected', (item) => (item.selected = true));
    items[1].selected = true;
    list.removeAllListeners();
    await settle();
    return [errors.splice(0), items[1].selected];
  },

  async pressedDuringLongPress(stage) {
    const [list] = await withRows(stage, 'Genlist');
    list.once('longpressed', () => stage.press());
    stage.pointAt(0.5, 0.1);
    stage.press();
    await new Promise((resolve) => list.once('longpressed', resolve));
    await settle();
    return errors.splice(0);
  },

  async buttonsChangedFromDel(stage) {
    const [entry, items] = await withRows(stage, 'Multibuttonentry');
    for (const item of items) item.on('del', () => entry.clear());
    stage.clickText('Row 0');
    await settle();
    stage.keys('BackSpace');
    await settle();
    const left = entry.items.length;
    entry.on('del', () => ['A', 'B'].forEach((text) => entry.append(text))).delete();
    return left;
  },

  async selectorChangedWhileListing(stage) {
    const changes = [(selector) => selector.delete(), (selector) => (selector.path = `${FOLDER}/..`)];
    for (const change of changes) {
      const [early, filtering] = [0, 1].map(() =>
        stage.pack(new efl.Fileselector(stage.parent, { path: FOLDER })),
      );
      change(early);
      await new Promise((resolve) => {
        let calls = 0;
        filtering.addFilter('All', () => (calls++ === 0 && resolve(change(filtering)), true));
      });
      await settle();
    }
    return stage.parent.children.length;
  },

  // Last, because EFL logs an error for each window that closes off screen after a copy.
  async pastedOffScreen(stage) {
    const entry = stage.pack(new efl.Entry(stage.parent, { text: 'a' }));
    c.elm_entry_select_all(entry);
    c.elm_entry_selection_copy(entry);
    entry.text = '';
    for (let count = 0; count < 40; count++) {
      c.elm_entry_selection_paste(entry);
      await stage.turn();
    }
    await settle();
    return entry.text.length;
  },
};

for (const [name, trial] of Object.entries(TRIALS)) {
  if (!name.match(process.argv[2] ?? '')) continue;
  writeSync(2, `trial ${name}\n`);
  const stage = await Stage.open({});
  const result = await trial(stage).catch((error) => error.stack);
  stage.win.delete();
  await settle();
  writeSync(1, `${JSON.stringify([name, errors.length > 0 ? errors.splice(0) : result])}\n`);
}
