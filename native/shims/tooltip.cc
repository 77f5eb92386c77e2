// EFL logs an error when asked about the tooltip or cursor of a widget that has none.
#include "shim.h"

namespace {

bool hasTooltip(const Evas_Object* widget) { return evas_object_data_get(widget, "_elm_tooltip") != nullptr; }

}  // namespace

SHIM Elm_Tooltip_Orient shim_tooltip_orient_get(const Evas_Object* widget) {
  return hasTooltip(widget) ? elm_object_tooltip_orient_get(widget) : ELM_TOOLTIP_ORIENT_NONE;
}

SHIM const char* shim_tooltip_style_get(const Evas_Object* widget) {
  return hasTooltip(widget) ? elm_object_tooltip_style_get(widget) : nullptr;
}

SHIM Eina_Bool shim_tooltip_window_mode_get(const Evas_Object* widget) {
  return hasTooltip(widget) && elm_object_tooltip_window_mode_get(widget);
}

SHIM const char* shim_cursor_get(const Evas_Object* widget) {
  return evas_object_data_get(widget, "_elm_cursor") ? elm_object_cursor_get(widget) : nullptr;
}
