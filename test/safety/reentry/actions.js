// What a callback does to the scene that it is called in. Each gets the stage and the callback's arguments.
import { Item, Label } from 'node-efl';
import * as c from 'node-efl/c';

export class Thrown extends Error {}

/** Tries every change: the subject may lack some, and refuse others. */
function attempt(...changes) {
  for (const change of changes) {
    try {
      change();
    } catch {
      // A refusal is as good as a change.
    }
  }
}

const itemsOf = ({ subject }) => subject.items ?? subject.realizedItems;
const itemOf = (stage, args) => args.find((arg) => arg instanceof Item) ?? itemsOf(stage)?.[0];

/** Fills the stack, and calls `action` at each of the last levels on the way back. */
function nearOverflow(action) {
  let left = 400;
  const descend = () => {
    attempt(descend);
    if (left-- > 0) action();
  };
  descend();
}

// `times` is how many calls in a row take the action.
export const ACTIONS = {
  'deletes the object': { act: ({ subject }) => subject.delete() },
  'deletes the item': { needsItems: true, act: (stage, args) => itemOf(stage, args)?.delete() },
  'deletes another item': {
    needsItems: true,
    act: (stage, args) =>
      itemsOf(stage)
        ?.find((item) => item !== itemOf(stage, args))
        ?.delete(),
  },
  'deletes the parent': { act: ({ parent }) => parent.delete() },
  'deletes a sibling': { act: ({ sibling }) => sibling.delete() },
  'deletes the window': { act: ({ win }) => win.delete() },
  'clears the parent': { act: ({ parent }) => parent.clear() },
  'replaces the parent': { act: ({ holder }) => (holder.content = new Label(holder)) },
  'unpacks the object': { act: ({ parent }) => parent.unpackAll() },
  'clears the object': { needsItems: true, act: ({ subject }) => subject.clear() },
  'adds items': { needsItems: true, times: 3, act: ({ subject }) => subject.append('New') },
  'changes the item': {
    needsItems: true,
    times: 3,
    act(stage, args) {
      const item = itemOf(stage, args);
      attempt(
        () => (item.text = 'Other'),
        () => item.update(),
        () => (item.selected = !item.selected),
        () => (item.disabled = true),
      );
    },
  },
  'changes the object': {
    times: 3,
    act: ({ subject, win }) =>
      attempt(
        () => (subject.text = 'Other'),
        () => subject.content && (subject.content = new Label(win)),
        () => typeof subject.value === 'number' && (subject.value = subject.value ? 0 : 1),
        () => subject.resize(50, 50),
        () => (subject.disabled = true),
        () => subject.hide(),
      ),
  },
  'moves the focus': { times: 2, act: ({ sibling }) => (sibling.focused = !sibling.focused) },
  'cancels the press': { act: ({ canvas }) => c.evas_event_feed_mouse_cancel(canvas, 0) },
  'restyles the object': { times: 2, act: ({ subject }) => (subject.scale += 0.5) },
  'adds and removes listeners': {
    times: 3,
    act({ subject }) {
      for (const name of subject.eventNames()) {
        const listeners = subject.listeners(name);
        subject.removeAllListeners(name).once(name, () => {});
        for (const listener of listeners) subject.on(name, listener);
      }
    },
  },
  'pops the page': { within: 'page', act: ({ host }) => c.elm_naviframe_item_pop(host) },
  'deletes the page': { within: 'page', act: ({ host }) => host.items[0].delete() },
  'updates the row': { within: 'row', act: ({ host }) => host.update() },
  'deletes the row': { within: 'row', act: ({ host }) => host.at(0).delete() },
  throws: {
    times: Infinity,
    act() {
      throw new Thrown();
    },
  },
  'provokes itself again': { times: 100, act: ({ step }) => step?.() },
  'deletes the parent with the stack full': { act: ({ parent }) => nearOverflow(() => parent.delete()) },
  exits: { exits: true, act: () => process.exit(0) },
};
