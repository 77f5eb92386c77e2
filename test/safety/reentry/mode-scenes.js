// The widget scenes again, in modes that take other paths through EFL.
import { Button, Check, config } from 'node-efl';
import * as c from 'node-efl/c';
import { widgetScene } from './widget-scenes.js';

function withControls(list) {
  c[`elm_${list.constructor.name.toLowerCase()}_multi_select_set`](list, true);
  list.set({ itemContent: () => new Check(list) });
}

function byThumb(_, stage) {
  config.thumbScrollEnabled = true;
  stage.cleanUp = () => (config.thumbScrollEnabled = false);
}

export function turnByHand(flip) {
  c.elm_flip_interaction_set(flip, c.ELM_FLIP_INTERACTION_PAGE);
  for (const side of [c.ELM_FLIP_DIRECTION_LEFT, c.ELM_FLIP_DIRECTION_RIGHT]) {
    c.elm_flip_interaction_direction_enabled_set(flip, side, true);
    c.elm_flip_interaction_direction_hitsize_set(flip, side, 0.5);
  }
}

/** By class, then by mode: what turns the mode on. */
const MODES = {
  Entry: { scrolling: (entry) => entry.set({ scrollable: true, singleLine: true, text: 'Some words' }) },
  Flip: { 'by hand': turnByHand },
  Gengrid: { controls: withControls, reordering: (grid) => grid.set({ reorderable: true }) },
  Genlist: {
    controls: withControls,
    reordering: (list) => list.set({ reorderable: true }),
    'tree effect': (list, stage) => (c.elm_genlist_tree_effect_enabled_set(list, true), byThumb(list, stage)),
  },
  List: {
    controls(list) {
      c.elm_list_multi_select_set(list, true);
      for (const item of list.items) item.setPartContent('end', new Check(list));
    },
  },
  Panel: {
    drawer(panel, stage) {
      c.elm_panel_scrollable_set(panel, true);
      c.elm_panel_scrollable_content_size_set(panel, 0.6);
      byThumb(panel, stage);
    },
  },
  Popup: {
    buttons(popup) {
      for (const part of ['button1', 'button2']) popup.setPartContent(part, new Button(popup));
    },
  },
  Spinner: { editable: (spinner) => c.elm_spinner_editable_set(spinner, true) },
  Toolbar: {
    reordering: (bar) => bar.set({ reorderable: true }),
    overflowing(bar, { win }) {
      c.elm_toolbar_shrink_mode_set(bar, c.ELM_TOOLBAR_SHRINK_MENU);
      c.elm_toolbar_menu_parent_set(bar, win);
      for (const text of 'DEFGHIJK') bar.append(text.repeat(6));
    },
  },
};

export const MODE_SCENES = Object.fromEntries(
  Object.entries(MODES).flatMap(([name, modes]) =>
    Object.entries(modes).map(([mode, adapt]) => [`${name}, ${mode}`, widgetScene(name, adapt)]),
  ),
);
