// Vector nodes, text styles and themes. They keep their properties, and nothing is drawn with them.
import type { Functions } from '../core/functions';
import { keep } from '../core/properties';
import { type Kind, remove, Thing } from '../core/thing';
import type { Canvas } from './canvas';
import { SceneObject } from './object';

class Vg extends SceneObject {
  readonly nodes: VgNode[] = [];

  protected override deleteParts(): void {
    for (const node of [...this.nodes]) node.delete();
  }
}

class VgNode extends Thing {
  readonly nodes: VgNode[] = [];

  constructor(
    kind: Kind,
    readonly parent: Vg | VgNode,
  ) {
    super(kind);
    parent.nodes.push(this);
  }

  protected override tearDown(): void {
    super.tearDown();
    for (const node of [...this.nodes]) node.delete();
    remove(this.parent.nodes, this);
  }
}

const node = (kind: Kind) => (parent: Vg | VgNode) => new VgNode(kind, parent);
const free = (thing: Thing): void => thing.delete();
let defaultTheme: Thing | undefined;

export const drawingFunctions: Functions = {
  evas_object_vg_add: (canvas: Canvas) => new Vg('Vg', canvas),
  evas_vg_container_add: node('VgContainer'),
  evas_vg_shape_add: node('VgShape'),
  evas_vg_gradient_linear_add: node('VgLinearGradient'),
  evas_vg_gradient_radial_add: node('VgRadialGradient'),
  evas_vg_node_del: free,
  evas_vg_container_children_get: (container: VgNode) => container.nodes,
  vg_node_parent_get: ({ parent }: VgNode) => parent,
  evas_textblock_style_new: () => new Thing('TextblockStyle'),
  evas_textblock_style_free: free,
  evas_object_textblock_clear: (block: SceneObject) => keep(block, 'evas_object_textblock_text_markup', ''),
  evas_data_argb_premul(bytes, count) {
    // Each pixel's alpha is its last byte.
    for (let at = 0; at < count * 4; at++)
      if (at % 4 < 3) bytes[at] = ((bytes[at] ?? 0) * ((bytes[at | 3] ?? 0) + 1)) >> 8;
  },
  elm_theme_new: () => new Thing('Theme'),
  elm_theme_ref_set(theme: Thing | null, base: Thing | null) {
    keep(theme, 'elm_theme_ref', base);
    // It now looks in its base, and in no theme of its own.
    if (base) keep(theme, 'elm_theme', '');
  },
  elm_theme_free: free,
  elm_theme_default_get: () => (defaultTheme ??= new Thing('Theme')),
};
