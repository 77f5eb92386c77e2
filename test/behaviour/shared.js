// The behaviour suite. `npm test` runs these files on real EFL, and fallback.test.js runs them again, unchanged.

export const FILES = `binding/properties conformance/scenarios core/listeners core/objects text/markup
  circle/arcs circle/floating-button circle/followers circle/more-option circle/selector circle/slider
  containers/packing containers/widget containers/window examples/circle
  extension/follow extension/keys extension/rotary inputs/buttons inputs/colorselector
  lists/genlist lists/items lists/rows
  navigation/naviframe-pages navigation/naviframe-stack navigation/naviframe-transitions navigation/overlays
  testing/click testing/items testing/keyboard testing/queries testing/snapshot`.split(/\s+/);

/** A test may stop at one of these, which the fallback refuses. Any other refusal is a failure. */
export const REFUSED = `
  testing_pixels testing_locate evas_object_geometry_get elm_object_item_track elm_scroller_region_get
  elm_genlist_realized_items_get elm_genlist_search_by_text_item_get elm_hover_best_content_location_get
  elm_toolbar_item_object_get elm_object_focus_next_object_set elm_object_item_focus_next_item_set
  elm_object_translatable_part_text_get elm_entry_context_menu_item_add elm_validator_regexp_new
  elm_win_inlined_image_object_get elm_win_socket_listen elm_config_palette_load elm_transit_add
  elm_prefs_file_set elm_prefs_data_new eina_file_open edje_perspective_new
  ecore_event_handler_add ecore_idle_enterer_add ecore_idle_exiter_add
  evas_default_device_get evas_map_new evas_object_box_arrangement_get evas_object_image_load_error_get
  evas_object_textblock_cursor_new elm_scroller_child_size_get elm_segment_control_item_object_get`
  .trim()
  .split(/\s+/);

/** Tests that cannot pass on the fallback though it refuses nothing in them, by the words in their titles. */
export const LEFT_OUT = {
  'need positions': [
    'tells of a click on its title',
    'whose push was cut short',
    'Ctxpopup answers with the item that is chosen',
    'sends the position, button, count',
    'names what covers a button',
    'says why else a target is out of reach',
    'opens and closes by its arrow',
  ],
  'need rows or tooltips to be drawn': [
    'asks for states and reusable contents',
    'makes contents for the items in view',
    'keeps titles out of values, steps and signals',
    'but none be added, while it is drawn',
    'or that gives the list itself',
    "makes a tooltip's content",
  ],
  "need a theme's programs, or a widget's inner ones": [
    'repeats while it is held',
    'says when a slide ends',
    "buttons of a file selector's own",
  ],
  'expect EFL to drop a value for want of a video or a window manager': ['properties (Video|Window) is made'],
};
