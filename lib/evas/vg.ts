import { loadError, locate, readable } from '../files/paths';
import type { VgContainer } from '../generated/classes';
import { VgBase } from '../generated/classes/vg';
import * as c from '../generated/functions';

/**
 * Anti-aliased vector drawing: a tree of shapes, or an SVG file.
 *
 * @example
 * const vg = new Vg(win, { geometry: [0, 0, 100, 100] });
 * new VgShape(vg.root, { color: [0, 120, 215, 255] }).circle(50, 50, 40);
 */
export class Vg extends VgBase {
  /** The container that it draws, made on first use. It replaces a file. */
  get root(): VgContainer {
    const existing = c.evas_object_vg_root_node_get(this);
    if (existing) return existing;
    const root = c.evas_vg_container_add(this);
    c.evas_object_vg_root_node_set(this, root);
    return root;
  }

  /** Shows an SVG file in place of its shapes, which are deleted. Throws `ERR_EFL_LOAD` if it cannot. */
  load(file: string | URL): void {
    const path = readable(locate(file, 'Vg.load'));
    const root = c.evas_object_vg_root_node_get(this);
    if (c.evas_object_vg_file_set(this, path, null)) return root?.delete();
    c.evas_object_vg_root_node_set(this, root);
    throw loadError(path, 'it is not a vector image that EFL can read');
  }
}
