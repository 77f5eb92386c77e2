import * as check from '../../binding/runtime/checks';
import { layoutOf, setLayout } from '../custom/box';
import type { EvasObject } from '../evas/evas-object';
import { ClassId } from '../generated/class-ids';
import type { EvasBoxLayout } from '../generated/class-types';
import { BoxBase } from '../generated/classes/box';
import { Evas_Box_Layout_values } from '../generated/enums';
import { notInside } from '../guards/tree';

/**
 * Lines its children up in a column or a row. Their `expand` and `fill` say how they share its room.
 *
 * @example
 * const row = new Box(parent, { horizontal: true, padding: [8, 0] });
 * row.pack(new Entry(row, { expand: true, fill: true }), new Button(row, { text: 'Send' }));
 */
export class Box extends BoxBase {
  /** Another way to arrange the children, such as `'flow-horizontal'`, which wraps. Null is the usual one. */
  get layout(): EvasBoxLayout | null {
    const { layout } = layoutOf(this);
    return layout === null ? null : Evas_Box_Layout_values.toClass(layout);
  }

  set layout(layout: EvasBoxLayout | null) {
    setLayout(this, layout === null ? null : Evas_Box_Layout_values.toC(layout, 'Box.layout'));
  }

  /** Adds children at the end. If one is refused, none is added. */
  pack(...children: EvasObject[]): this {
    for (const child of children) check.handle(child, ClassId.EvasObject, 'Box.pack', 'a child');
    notInside('Box.pack', this, ...children);
    for (const child of children) this.packEnd(child);
    return this;
  }
}
