// Commands whose whole effect is on pixels, layout or the window manager. The fallback accepts them, and
// refuses whatever would read that effect back.

export const DRAWING_ONLY = new RegExp(
  [
    /_(tooltip|cursor)_(text_set|content_cb_set|set|unset|show|hide|move_freeze_\w+)$/,
    /_format_function_set(_full)?$/,
    /_(item_(show|bring_in|update|fields_update)|realized_items_update|(region|page)_(show|bring_in))$/,
    /_(recalculate|calc_force|sizing_(restricted_)?eval|marks_draw|arrangement_set|level_go|slide_go)$/,
    /^elm_(list_go|progressbar_pulse|menu_move|object_access_info_set|object_item_access_info_set)$/,
    /^elm_win_(center|render|lower|raise|prop_focus_skip_set|norender_(push|pop)|size_(base|step)_set)$/,
    /^elm_entry_(icon_visible_set|end_visible_set|scrollbar_policy_set|text_style_user_(push|pop)|input_panel_(show|hide))$/,
    /^elm_(image|icon)_(memfile_set|async_open_set|preload_disabled_set)$/,
    /^elm_(bg|photo|video|animation_view)_(file|load_size|size|fill_inside)_set$/,
    /^elm_(scroller_(content_min_limit|page_size_set)|textpath_circ\w+_set|cache_all_flush|config_all_flush)$/,
    /^elm_theme_(overlay|extension)_(add|del)$/,
    /^edje_(object_)?(color|text|size)_class_(set|del)$/,
    /^evas_object_(polygon_points?_(add|clear)|smart_(calculate|changed)|image_data_(update_add|copy_set))$/,
    /^evas_(smart_objects_calculate|render|norender|damage_rectangle_add)$/,
    /^evas_vg_(shape_(append_\w+|reset|path_set|dup)|node_(raise|lower|stack_\w+))$/,
    /^evas_object_textblock_style_(set|user_(push|pop))$/,
    /^edje_message_(values_(send|handler_set)|signal_process)$/,
    /^entry_item_provider_add$/,
    /^gesture_\w+_cb_(add|del)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
