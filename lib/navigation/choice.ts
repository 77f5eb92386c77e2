import { attached } from '../../binding/runtime/handles';
import type { EvasObject } from '../evas/evas-object';
import { addItem, type ItemOptions } from '../items/add-item';
import type { Item } from '../widgets/item';
import { whenHidden } from './next-signal';

interface Overlay extends EvasObject {
  dismiss(): Promise<void>;
}

const questionOf = /* @__PURE__ */ attached((): { answer?: (choice: string) => void } => ({}));

/** Answers `ask`, if it is waiting on this overlay. */
export const choose = (overlay: EvasObject, choice: string): void => questionOf(overlay).answer?.(choice);

/** Shows an overlay until the user chooses or it goes, then deletes it. */
export function ask(overlay: Overlay): Promise<string | null> {
  let chosen: string | null = null;
  overlay.show();
  questionOf(overlay).answer = (choice) => {
    if (chosen !== null) return;
    chosen = choice;
    void overlay.dismiss();
  };
  return whenHidden(overlay).then(() => {
    overlay.delete();
    return chosen;
  });
}

/** Makes an item whose selection also answers `ask`. */
export function addChoice<Made extends Item>(
  site: string,
  overlay: EvasObject,
  text: string,
  options: NoInfer<ItemOptions<Made>>,
  add: (markup: string, func: (widget: unknown, item: Made) => void) => Made,
): Made {
  return addItem<Made>(site, text, options, (markup, onSelect) =>
    add(markup, (widget, item) => {
      choose(overlay, item.text);
      onSelect?.(widget, item);
    }),
  );
}
