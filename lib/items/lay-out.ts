import { attached, type Handle, isEnding } from '../../binding/runtime/handles';

const layoutOf = /* @__PURE__ */ attached(() => ({ due: false }));

/** For a widget that shows new items only when told, which takes a pass over them all: tells it once for many. */
export function layOutSoon<Owner extends Handle>(widget: Owner, layOut: (widget: Owner) => void): void {
  const layout = layoutOf(widget);
  if (layout.due) return;
  layout.due = true;
  queueMicrotask(() => {
    layout.due = false;
    if (!isEnding(widget)) layOut(widget);
  });
}
