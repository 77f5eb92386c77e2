// A Colorselector's items.
import type { Functions } from '../core/functions';
import { keep, kept } from '../core/properties';
import type { Widget } from '../widgets/widget';
import { Chooser } from './chooser';
import type { Item } from './item';
import { addItem } from './item-lists';

const COLOR = 'elm_colorselector_palette_item_color';

class Colorselector extends Chooser {
  /** The first colour that the program adds replaces the configuration's. */
  hasDefaults = true;

  constructor(parent: Widget) {
    super('Colorselector', parent);
    for (const color of kept<number[][]>(null, 'elm_colorselector_palette_items')) this.addColor(color);
  }

  addColor(color: number[]): Item {
    return addItem(this, null, (item) => keep(item, COLOR, color));
  }

  protected override announce(item: Item): void {
    keep(this, 'elm_colorselector_color', kept(item, COLOR));
    this.emit('changed');
    this.emit('color,item,selected', item);
  }
}

export const paletteFunctions: Functions = {
  elm_colorselector_add: (parent: Widget) => new Colorselector(parent),
  elm_colorselector_palette_color_add(widget: Colorselector, ...color) {
    if (widget.hasDefaults) widget.clear();
    widget.hasDefaults = false;
    return widget.addColor(color);
  },
  elm_colorselector_palette_clear: (widget: Colorselector) => widget.clear(),
  elm_colorselector_palette_items_get: (widget: Colorselector) => widget.items,
  elm_colorselector_palette_selected_item_get: (widget: Colorselector) => widget.selectedItem,
  elm_colorselector_palette_item_selected_set: (item: Item, selected) =>
    item.widget.setSelected(item, selected),
  elm_colorselector_palette_item_selected_get: (item: Item) => item.selected,
};
