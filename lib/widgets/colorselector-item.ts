import { ColorselectorItemBase } from '../generated/classes/colorselector-item';
import { deletableAlone } from '../guards/fixed-items';

/**
 * A colour in a palette.
 *
 * @example
 * new Colorselector(parent).addColor(255, 0, 0, 255).selected = true;
 */
export class ColorselectorItem extends ColorselectorItemBase {
  /** Throws: a colour goes only with its whole palette, through `clearPalette`. */
  override delete(): void {
    if (!this.deleted) deletableAlone('ColorselectorItem.delete', this);
  }
}
