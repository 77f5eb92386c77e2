// Tooltips and cursors of a widget that has none. EFL logs an error when asked about them.
#include "../items.h"
#include "../tooltips.h"
#include "shim.h"

namespace {

bool hasTooltip(const Evas_Object* widget) { return node_efl::tooltipOf(widget) != nullptr; }

// Changing how a tooltip looks makes one, with a NULL function for its content that EFL calls to show it.
void ensureContent(Evas_Object* widget) {
  const auto none = [](void*, Evas_Object*, Evas_Object*) -> Evas_Object* { return nullptr; };
  if (!hasTooltip(widget)) elm_object_tooltip_content_cb_set(widget, none, nullptr, nullptr);
}

void ensureItemContent(Elm_Object_Item* item) {
  const auto none = [](void*, Evas_Object*, Evas_Object*, void*) -> Evas_Object* { return nullptr; };
  const Evas_Object* view = node_efl::items::viewOf(item);
  if (view && !hasTooltip(view)) elm_object_item_tooltip_content_cb_set(item, none, nullptr, nullptr);
}

}  // namespace

SHIM void shim_tooltip_orient_set(Evas_Object* widget, Elm_Tooltip_Orient orient) {
  ensureContent(widget);
  elm_object_tooltip_orient_set(widget, orient);
}

SHIM void shim_tooltip_style_set(Evas_Object* widget, const char* style) {
  ensureContent(widget);
  elm_object_tooltip_style_set(widget, style);
}

SHIM Eina_Bool shim_tooltip_window_mode_set(Evas_Object* widget, Eina_Bool enabled) {
  ensureContent(widget);
  return elm_object_tooltip_window_mode_set(widget, enabled);
}

SHIM void shim_item_tooltip_style_set(Elm_Object_Item* item, const char* style) {
  ensureItemContent(item);
  elm_object_item_tooltip_style_set(item, style);
}

SHIM Eina_Bool shim_item_tooltip_window_mode_set(Elm_Object_Item* item, Eina_Bool enabled) {
  ensureItemContent(item);
  return elm_object_item_tooltip_window_mode_set(item, enabled);
}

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
