// Where a target is, and whether the pointer can reach it.
#include "../overrides/list-layouts.h"
#include "testing.h"

using namespace node_efl::testing;

namespace {

bool isWindow(const Evas_Object* object) { return isA(object, "efl_ui_win_class_get"); }

// These draw only the rows that are in view.
bool isGenlistRow(const Elm_Object_Item* item) { return item && isA(item, "elm_genlist_item_class_get"); }
bool isGengridCell(const Elm_Object_Item* item) { return item && isA(item, "elm_gengrid_item_class_get"); }

Eina_Rectangle boundsOf(const Evas_Object* object) {
  Eina_Rectangle bounds{};
  evas_object_geometry_get(object, &bounds.x, &bounds.y, &bounds.w, &bounds.h);
  if (isWindow(object)) bounds.x = bounds.y = 0;
  return bounds;
}

Eina_Rectangle visiblePartOf(const Evas_Object* view) {
  Eina_Rectangle part{};
  evas_output_viewport_get(evas_object_evas_get(view), &part.x, &part.y, &part.w, &part.h);
  for (; view; view = isWindow(view) ? nullptr : evas_object_clip_get(view)) {
    const Eina_Rectangle bounds = boundsOf(view);
    if (!eina_rectangle_intersection(&part, &bounds)) return {};
  }
  return part;
}

// The widget that a piece of theme belongs to. Any other object stands for itself.
Evas_Object* ownerOf(Evas_Object* piece) {
  Evas_Object* at = piece;
  while (!elm_object_widget_check(at) && evas_object_smart_parent_get(at)) at = evas_object_smart_parent_get(at);
  return at;
}

// A window's own frame counts for nothing, because it is hidden until the first paint.
bool hides(Evas_Object* object) {
  if (evas_object_visible_get(object)) return false;
  return isContent(object) || !eina_str_has_prefix(groupOf(ownerOf(object)), "elm/border/");
}

bool isShown(Evas_Object* view) {
  for (Evas_Object* at = view; at; at = evas_object_smart_parent_get(at)) {
    if (hides(at)) return false;
  }
  for (Evas_Object* at = view; at && !isWindow(at); at = evas_object_clip_get(at)) {
    if (hides(at)) return false;
  }
  return true;
}

bool isPartOfContainer(Evas_Object* piece, Evas_Object* view) {
  Evas_Object* parent = evas_object_smart_parent_get(piece);
  return parent && efl_isa(parent, EFL_CANVAS_LAYOUT_CLASS) && !isContent(piece) &&
         isInside(view, ownerOf(piece));
}

// Scrolls `scroller`, whose content moves in `pan`, by as little as shows the view.
void showIn(Evas_Object* scroller, Evas_Object* pan, const Evas_Object* view) {
  const Eina_Rectangle viewport = boundsOf(pan), bounds = boundsOf(view);
  int x = 0, y = 0;
  elm_scroller_region_get(scroller, &x, &y, nullptr, nullptr);
  const auto spans = [](int start, int size, int viewStart, int viewSize) {
    return start <= viewStart && start + size >= viewStart + viewSize;
  };
  // What is larger than the viewport, and fills it already, stays where it is.
  const bool fillsWidth = spans(bounds.x, bounds.w, viewport.x, viewport.w);
  const bool fillsHeight = spans(bounds.y, bounds.h, viewport.y, viewport.h);
  elm_scroller_region_show(scroller, fillsWidth ? x : x + bounds.x - viewport.x, fillsHeight ? y : y + bounds.y - viewport.y,
                           fillsWidth ? viewport.w : bounds.w, fillsHeight ? viewport.h : bounds.h);
}

}  // namespace

Eina_Position2D node_efl::testing::locate(Evas_Object* view, int x, int y) {
  if (!view) return {-1, -1};
  const Eina_Rectangle bounds = boundsOf(view), part = visiblePartOf(view);
  return {x < 0 ? part.x + part.w / 2 : bounds.x + x, y < 0 ? part.y + part.h / 2 : bounds.y + y};
}

SHIM void shim_testing_locate(Evas_Object* object, Elm_Object_Item* item, int x, int y, int* windowX, int* windowY) {
  const Eina_Position2D at = locate(viewOf(object, item), x, y);
  *windowX = at.x;
  *windowY = at.y;
}

SHIM Eina_Bool shim_testing_shown(Evas_Object* object, Elm_Object_Item* item) {
  // A list draws its new rows a moment later.
  if (isGenlistRow(item) || isGengridCell(item) || isA(object, "elm_list_class_get")) return isShown(object);
  if (item && isA(object, "elm_flipselector_class_get")) return elm_flipselector_item_selected_get(item) && isShown(object);
  Evas_Object* view = viewOf(object, item);
  return view && isShown(view);
}

SHIM void shim_testing_reveal(Evas_Object* object, Elm_Object_Item* item) {
  if (isGenlistRow(item)) elm_genlist_item_show(item, ELM_GENLIST_ITEM_SCROLLTO_IN);
  if (isGengridCell(item)) elm_gengrid_item_show(item, ELM_GENGRID_ITEM_SCROLLTO_IN);
  Evas_Object* view = viewOf(object, item);
  if (!view || isWindow(view)) return;
  // Scrolling runs listeners, which may delete any of these.
  efl_ref(view);
  Evas_Object* pan = nullptr;
  for (Evas_Object* at = view; at && !efl_invalidated_get(view);) {
    Evas_Object* parent = evas_object_smart_parent_get(at);
    if (isA(at, "elm_pan_class_get")) pan = at;
    if (pan && isA(at, "elm_interface_scrollable_mixin_get")) {
      showIn(at, pan, view);
      pan = nullptr;
      if (!efl_invalidated_get(view)) node_efl::layOut(evas_object_evas_get(view));
    }
    at = parent;
  }
  efl_unref(view);
}

SHIM const char* shim_testing_obstacle(Evas_Object* object, Elm_Object_Item* item, int x, int y, Evas_Object** cover) {
  Evas_Object* view = viewOf(object, item);
  if (!view) return "is not drawn";
  const Eina_Rectangle bounds = boundsOf(view), part = visiblePartOf(view);
  const Eina_Position2D at = locate(view, x, y);
  if (eina_rectangle_is_empty(&bounds)) return "has no size. Put it in a container, or resize it";
  if (eina_rectangle_is_empty(&part)) return "is outside the visible part of its window";
  if (!eina_rectangle_coords_inside(&part, at.x, at.y)) return "has no visible part at that position";
  if (isWindow(view)) return nullptr;

  Evas* canvas = evas_object_evas_get(view);
  bool reached = false;
  forEachAndFree<Evas_Object>(evas_tree_objects_at_xy_get(canvas, nullptr, at.x, at.y),
                              [&](Evas_Object* piece) { reached |= isInside(piece, view); });
  if (reached) return nullptr;
  for (const Evas_Object* around = view; around; around = evas_object_smart_parent_get(around)) {
    if (evas_object_freeze_events_get(around)) return "takes no input, because its events are frozen";
  }
  // The last that gets the event is the one that stops it. A container may take it for its content.
  Eina_List* above = evas_tree_objects_at_xy_get(canvas, view, at.x, at.y);
  auto* last = static_cast<Evas_Object*>(eina_list_last_data_get(above));
  eina_list_free(above);
  if (!last || evas_object_repeat_events_get(last) || isPartOfContainer(last, view)) return nullptr;
  *cover = last;
  return "is covered";
}
