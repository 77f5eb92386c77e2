// As in the addon, news of a move, a resize, a restack, a show, a hide or new hints waits until its cause has ended.
import * as c from '../../generated/constants';

interface Notice {
  about: object;
  deliver(): void;
}

/** Those of the call, or the turn of the loop, that is innermost. */
let innermost: Notice[] = [];
const outer: Notice[][] = [];

export const isNotice = (type: number): boolean =>
  type === c.EVAS_CALLBACK_MOVE ||
  type === c.EVAS_CALLBACK_RESIZE ||
  type === c.EVAS_CALLBACK_RESTACK ||
  type === c.EVAS_CALLBACK_SHOW ||
  type === c.EVAS_CALLBACK_HIDE ||
  type === c.EVAS_CALLBACK_CHANGED_SIZE_HINTS;

export const post = (about: object, deliver: () => void): void => void innermost.push({ about, deliver });

/** Runs `action`, and then delivers what it posted. */
export function withNotices<Result>(action: () => Result): Result {
  outer.push(innermost);
  innermost = [];
  try {
    return action();
  } finally {
    const due = innermost;
    innermost = outer.pop() ?? [];
    for (const notice of due) notice.deliver();
  }
}

/** For an object that is about to end. */
export function deliverOf(about: object): void {
  for (const queue of [...outer, innermost]) {
    for (let index; (index = queue.findIndex((notice) => notice.about === about)) >= 0;)
      queue.splice(index, 1)[0]?.deliver();
  }
}
