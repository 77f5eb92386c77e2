import type { EvasObject } from '../evas/evas-object';
import { TableBase } from '../generated/classes/table';
import * as c from '../generated/functions';
import { childOf } from '../guards/tree';

/**
 * Places its children in columns and rows, which grow to fit them.
 *
 * @example
 * const form = new Table(parent, { padding: [8, 4] });
 * form.pack(new Label(form, { text: 'Name' }), 0, 0).pack(new Entry(form, { expand: true, fill: true }), 1, 0);
 * form.pack(new Button(form, { text: 'Save' }), 0, 1, 2);
 */
export class Table extends TableBase {
  /** Adds a child, or moves one. */
  pack(child: EvasObject, column: number, row: number, columnSpan = 1, rowSpan = 1): this {
    c.elm_table_pack(this, child, column, row, columnSpan, rowSpan);
    return this;
  }

  cellOf(child: EvasObject): [column: number, row: number, columnSpan: number, rowSpan: number] {
    childOf('Table.cellOf', this, child);
    return c.elm_table_pack_get(child);
  }

  /** Deletes its children. */
  clear(): void {
    c.elm_table_clear(this, true);
  }

  /** Takes its children out. They are neither deleted nor hidden. */
  unpackAll(): void {
    c.elm_table_clear(this, false);
  }
}
