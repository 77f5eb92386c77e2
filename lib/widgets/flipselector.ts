import { afterEnd } from '../../binding/runtime/handles';
import { setUp } from '../core/hooks';
import { FlipselectorBase } from '../generated/classes/flipselector';
import * as c from '../generated/functions';
import type { FlipselectorItem } from '../generated/classes';
import { addItem, type ItemOptions } from '../items/add-item';
import { checkFlipText, showFlipText } from '../items/flip-text';

const FLIP_MS = 500;

type Place = (label: string, func: c.Elm_Flipselector_Item_Cb | null) => FlipselectorItem;

function add(
  site: string,
  owner: Flipselector,
  text: string,
  options: ItemOptions<FlipselectorItem>,
  place: Place,
): FlipselectorItem {
  return addItem<FlipselectorItem>(site, checkFlipText(site, text), options, (_, func) => {
    const item = place(text, func);
    showFlipText(owner);
    afterEnd(item, () => setImmediate(showFlipText, owner));
    return item;
  });
}

/**
 * Shows one of several short texts, and flips to the next or the one before.
 *
 * @example
 * const units = new Flipselector(parent);
 * for (const unit of ['mm', 'cm', 'm']) units.append(unit);
 * units.on('selected', (item) => console.log(item.text));
 */
export class Flipselector extends FlipselectorBase {
  /** @internal */
  override [setUp](): void {
    super[setUp]();
    // The default theme leaves the old text on one half after a flip, which may first wait for the flip before.
    c.raw_evas_object_smart_callback_add(this, 'selected', () => {
      showFlipText(this);
      setTimeout(showFlipText, FLIP_MS, this).unref();
    });
  }

  append(text: string, options: ItemOptions<FlipselectorItem> = {}): FlipselectorItem {
    return add('Flipselector.append', this, text, options, (...args) =>
      c.elm_flipselector_item_append(this, ...args),
    );
  }

  prepend(text: string, options: ItemOptions<FlipselectorItem> = {}): FlipselectorItem {
    return add('Flipselector.prepend', this, text, options, (...args) =>
      c.elm_flipselector_item_prepend(this, ...args),
    );
  }
}
