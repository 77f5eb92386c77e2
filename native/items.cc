#include "items.h"

#include <utility>

#include "adopt.h"
#include "live-object.h"
#include "log.h"
#include "overrides/override.h"

extern "C" const Efl_Class* elm_widget_item_class_get();
extern "C" const Efl_Class* elm_ctxpopup_item_class_get();
extern "C" const Efl_Class* elm_slideshow_class_get();

namespace node_efl::items {
namespace {

// How the private data of each of these begins.
struct ItemData {
  unsigned magic;
  Evas_Object* widget;
  Elm_Object_Item* self;
  Evas_Object* view;
};
struct CtxpopupItemData {
  ItemData* base;
  Elm_Object_Item* row;
};
struct SlideData {
  ItemData* base;
  Eina_List* place;
  Eina_List* placeAmongBuilt;
};
struct SlideshowData {
  Eina_List* slides;
  Eina_List* built;
};

// Null if this EFL lays it out otherwise.
ItemData* dataOf(Elm_Object_Item* item) {
  auto* data = static_cast<ItemData*>(efl_data_scope_safe_get(item, elm_widget_item_class_get()));
  return data && data->self == item ? data : nullptr;
}

CtxpopupItemData* ctxpopupDataOf(Elm_Object_Item* item) {
  auto* own = static_cast<CtxpopupItemData*>(efl_data_scope_safe_get(item, elm_ctxpopup_item_class_get()));
  return own && own->base == dataOf(item) ? own : nullptr;
}

}  // namespace

Evas_Object* viewOf(Elm_Object_Item* item) {
  const ItemData* data = dataOf(item);
  if (!data) return nullptr;
  if (!efl_isa(item, elm_ctxpopup_item_class_get())) return data->view;
  const CtxpopupItemData* own = ctxpopupDataOf(item);
  return own && own->row ? viewOf(own->row) : nullptr;
}

void detachView(Elm_Object_Item* item) {
  ItemData* data = dataOf(item);
  Evas_Object* view = data ? data->view : nullptr;
  if (!view) return;
  efl_wref_del(view, &data->view);
  data->view = view;
}

void dropAccessObject(Elm_Object_Item* item) {
  const Evas_Object* standIn = elm_object_item_access_object_get(item);
  if (standIn && isLiveObject(standIn)) elm_object_item_access_unregister(item);
}

void unlistLostSlides(Evas_Object* slideshow) {
  auto* own = isEfl126() ? static_cast<SlideshowData*>(efl_data_scope_safe_get(slideshow, elm_slideshow_class_get())) : nullptr;
  for (Eina_List* next = own ? own->built : nullptr; next;) {
    auto* slide = static_cast<SlideData*>(std::exchange(next, next->next)->data);
    if (!slide->base->view) own->built = eina_list_remove_list(own->built, std::exchange(slide->placeAmongBuilt, nullptr));
  }
}

bool hasLostRow(Elm_Object_Item* ctxpopupItem) {
  const CtxpopupItemData* own = ctxpopupDataOf(ctxpopupItem);
  return own && !efl_data_scope_safe_get(own->row, EFL_OBJECT_CLASS);
}

void setSegmentIcon(Elm_Object_Item* segment, Evas_Object* icon) {
  log::quietly([&] { elm_object_item_part_content_set(segment, "icon", icon); });
  // The old icon's del listener may have deleted the segment.
  const ItemData* data = dataOf(segment);
  if (!data) return;
  Evas_Object* view = data->view;
  if (icon && adopt(data->widget, icon)) edje_object_part_swallow(view, "elm.swallow.icon", icon);
  edje_object_signal_emit(view, icon ? "elm,state,icon,visible" : "elm,state,icon,hidden", "elm");
}

}  // namespace node_efl::items
