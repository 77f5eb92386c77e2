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
  // Input.
  canvas_keys_watch,
  canvas_wheel_watch,
  evas_object_rectangle_add,
  evas_object_key_grab,
  // Signals, and the key-up, show, hide and restack events.
  raw_evas_object_event_callback_add,
  raw_evas_object_smart_callback_add,
  raw_evas_object_smart_callback_call,
  raw_evas_object_smart_callback_del,
} from '../generated/functions';
