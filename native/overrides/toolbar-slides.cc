// While an item is dragged along a toolbar, the others slide aside. Each slide ends by writing to its item, though that
// may be freed. And the toolbar searches its box for the item under the pointer for ever, if that item has overflowed.
#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

#include "../class-name.h"
#include "../handles.h"
#include "../items.h"
#include "../live-object.h"
#include "event-hook.h"
#include "override.h"
#include "reordering.h"

namespace {

// With the toolbar of each.
auto& slides = *new std::unordered_map<Elm_Transit*, Evas_Object*>;

Evas_Object* toolbarBeingReordered() {
  Evas_Object* widget = node_efl::widgetWithDraggedItem();
  return widget && node_efl::hasClass(widget, "Elm.Toolbar") ? widget : nullptr;
}

bool isMainBox(const Evas_Object* box, const Evas_Object* toolbar) {
  const Evas_Object* pan = evas_object_data_get(box, "elm-parent") == toolbar ? evas_object_smart_parent_get(box) : nullptr;
  return pan && node_efl::hasClass(pan, "Elm.Pan");
}

// What a toolbar hooks for a dragged item, and unhooks only if the release reaches it. There is one drag at a time.
auto& dragHooks = *new std::vector<node_efl::EventHook>;
const void* draggedItem = nullptr;

void unhookDrag() {
  for (const auto& hook : std::exchange(dragHooks, {})) hook.remove();
  draggedItem = nullptr;
}

void onToolbarEnd(void*, const Efl_Event* event) { node_efl::endToolbarSlides(event->object); }

}  // namespace

void node_efl::endToolbarSlides(Evas_Object* toolbar) {
  const auto isOwn = [&](const auto& slide) { return slide.second == toolbar; };
  for (;;) {
    const auto slide = std::find_if(slides.begin(), slides.end(), isOwn);
    if (slide == slides.end()) return;
    Elm_Transit* transit = slide->first;
    slides.erase(slide);
    elm_transit_del(transit);
  }
}

void node_efl::noteDragHook(Evas_Object* object, Evas_Callback_Type type, Evas_Object_Event_Cb callback, const void* data) {
  const bool beginsDrag = type == EVAS_CALLBACK_MOUSE_MOVE && data && data != object && hasClass(object, "Elm.Toolbar") &&
                          isEfl126() && elm_toolbar_reorder_mode_get(object) && !isLiveObject(data);
  if (beginsDrag) {
    unhookDrag();
    draggedItem = data;
  }
  if (data && data == draggedItem) dragHooks.push_back({object, type, callback, data});
}

void node_efl::unhookLostDrag(const Evas_Object* toolbar, const void* item) {
  if (dragHooks.empty() || dragHooks.front().object != toolbar) return;
  if (item == draggedItem || widgetWithDraggedItem() != toolbar) unhookDrag();
}

OVERRIDE void elm_transit_go(Elm_Transit* transit) {
  static auto* const original = ORIGINAL(elm_transit_go);
  Evas_Object* toolbar = toolbarBeingReordered();
  auto* picture = toolbar ? static_cast<Eo*>(eina_list_data_get(elm_transit_objects_get(transit))) : nullptr;
  if (picture && efl_parent_get(picture) == toolbar && !node_efl::handles::has(picture)) {
    slides[transit] = toolbar;
    const auto forget = [](Elm_Transit_Effect*, Elm_Transit* ended) { slides.erase(ended); };
    elm_transit_effect_add(transit, [](Elm_Transit_Effect*, Elm_Transit*, double) {}, transit, forget);
    efl_event_callback_del(toolbar, EFL_EVENT_INVALIDATE, onToolbarEnd, nullptr);
    efl_event_callback_add(toolbar, EFL_EVENT_INVALIDATE, onToolbarEnd, nullptr);
  }
  original(transit);
}

OVERRIDE Eina_List* evas_object_box_children_get(const Evas_Object* box) {
  static auto* const original = ORIGINAL(evas_object_box_children_get);
  Eina_List* views = original(box);
  Evas_Object* toolbar = toolbarBeingReordered();
  if (!toolbar || !isMainBox(box, toolbar)) return views;
  for (auto* item = elm_toolbar_first_item_get(toolbar); item; item = elm_toolbar_item_next_get(item)) {
    Evas_Object* view = node_efl::items::viewOf(item);
    if (view && !eina_list_data_find(views, view)) views = eina_list_append(views, view);
  }
  return views;
}
