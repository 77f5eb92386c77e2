// What node-efl/testing needs. binding/api/testing.api says what each function means.
import { Callback } from '../core/callbacks';
import type { Functions } from '../core/functions';
import { later, runningTransitions, setInstant, whenIdle } from '../core/loop';
import { layOut } from '../evas/edje';
import { SceneObject } from '../evas/object';
import { geometryOf, isLaidOut } from '../evas/object-functions';
import { busyTasks } from '../evas/tasks';
import { Item } from '../items/item';
import { ItemWidget } from '../items/item-widget';
import type { Widget } from '../widgets/widget';
import { isFrozen, maskOf } from './events';
import { feedKey } from './keys';
import { click, coverOf, isShown, turnWheel } from './pointer';

const KIT_MODIFIERS = ['Shift', 'Control', 'Alt', 'Super'];

function queueInput(object: SceneObject, modifiers: number, deliver: () => void): void {
  later(() => {
    if (object.dying) return;
    object.canvas.modifiers = KIT_MODIFIERS.reduce(
      (mask, name, bit) => mask | (modifiers & (1 << bit) && maskOf(name)),
      0,
    );
    deliver();
  });
}

function pending(ignored: SceneObject[], waitForAnimators: boolean): string | null {
  const counts = ({ owner }: { owner: unknown }): boolean => {
    const object = owner instanceof Item ? owner.widget : owner;
    return !(object instanceof SceneObject && object.containers.some((each) => ignored.includes(each)));
  };
  if (runningTransitions().some(counts)) return 'a transition';
  const task = [...busyTasks].find(
    ({ kind, frozen }) => !frozen && (waitForAnimators || kind !== 'Animator'),
  );
  return task ? `an Ecore ${task.is('Animator') ? 'animator' : 'idler'}` : null;
}

function obstacle(object: SceneObject, item: Item | null): [string | null, SceneObject | null] {
  const view = item?.view ?? object;
  if (view.is('Window')) return [null, null];
  if (!isLaidOut(view) && geometryOf(view).slice(2).includes(0))
    return ['has no size. Put it in a container, or resize it', null];
  if (isFrozen(view)) return ['takes no input, because its events are frozen', null];
  const cover = coverOf(view);
  return [cover && 'is covered', cover];
}

export const testKitFunctions: Functions = {
  testing_when_idle(fn) {
    const callback = new Callback(fn, null);
    whenIdle(() => {
      callback.call();
      callback.close();
    });
  },
  testing_pending: pending,
  testing_paint: layOut,
  testing_instant_set: setInstant,
  testing_items(widget: Widget, parent: Item | null) {
    if (!(widget instanceof ItemWidget) || widget.is('Colorselector')) return [];
    if (widget.is('Menu')) return widget.items.filter((item) => item.parent === parent);
    return parent ? [] : widget.items.filter((item) => !widget.is('Genlist') || widget.isItemShown(item));
  },
  testing_item_contents: (item: Item) => item.contents,
  testing_inner_widgets: (window: Widget) => window.descendants,
  testing_shown: (object: SceneObject, item: Item | null) =>
    isShown(item?.view ?? object) && (item?.widget.isItemShown(item) ?? true),
  testing_reveal() {},
  testing_obstacle: obstacle,
  testing_click: (object: SceneObject, item: Item | null, _x, _y, button, count, modifiers) =>
    queueInput(object, modifiers, () => click(object, item, button, count)),
  testing_wheel: (object: SceneObject, item: Item | null, _x, _y, horizontal, z, modifiers) =>
    queueInput(object, modifiers, () => {
      for (let left = Math.abs(z); left > 0; left--)
        turnWheel(object.canvas, item?.view ?? object, Number(horizontal), Math.sign(z));
    }),
  testing_key: (window: Widget, down, keyname, key, text, modifiers) =>
    queueInput(window, modifiers, () => feedKey(window.canvas, down, keyname, key, text, text)),
};
