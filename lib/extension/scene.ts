// All that the builtin dispatcher knows of the scene. A backend that has these functions has the
// Back and More keys and rotation too.
export {
  // What is where.
  elm_object_parent_widget_get,
  evas_focus_state_get,
  evas_object_above_get,
  evas_object_evas_get,
  evas_object_layer_get,
  evas_object_smart_parent_get,
  evas_object_visible_get,
  // For rotation that follows the visible page.
  elm_naviframe_top_item_get,
  elm_object_item_part_content_get,
  elm_win_get,
  // For a window's raw keys, and for rotation from the wheel.
  canvas_keys_watch,
  canvas_wheel_watch,
  // For Back and More.
  evas_object_key_grab,
  evas_object_rectangle_add,
  // Signals, and the key, show, hide and restack events.
  evas_object_event_callback_add,
  raw_evas_object_smart_callback_add,
  raw_evas_object_smart_callback_call,
  raw_evas_object_smart_callback_del,
} from '../generated/functions';
