// Calls that delete objects. Inside a callback, they leave that to deferred.h.
#include "deleting.h"

#include <Edje.h>

#include "../asking.h"
#include "../bulk-deletion.h"
#include "../deferred.h"
#include "../items.h"
#include "../js.h"
#include "../live-object.h"
#include "shim.h"

using node_efl::Asking;
using node_efl::bulk::Freeze;
using node_efl::deferred::deleteObject;
using node_efl::js::insideCallback;

namespace {

// Takes out what EFL would otherwise delete on the spot, to make room for `content`.
template <class Holder>
void evict(Holder* holder, const char* part, Evas_Object* content, Evas_Object* (*get)(const Holder*, const char*),
           Evas_Object* (*unset)(Holder*, const char*)) {
  Evas_Object* old = insideCallback() ? get(holder, part) : nullptr;
  if (old && old != content && unset(holder, part) == old) deleteObject(old);
}

bool isNaviframe(Evas_Object* widget) { return widget && eina_streq(elm_object_widget_type_get(widget), "Elm_Naviframe"); }

void emptyPage(void* naviframe, const Efl_Event* event) {
  if (!insideCallback() || efl_invalidating_get(static_cast<Eo*>(naviframe))) return;
  const bool keepsContent = elm_naviframe_content_preserve_on_pop_get(static_cast<Evas_Object*>(naviframe));
  for (const char* part : {"default", "icon", "prev_btn", "next_btn"}) {
    if (keepsContent && eina_streq(part, "default")) continue;
    evict(event->object, part, nullptr, elm_object_item_part_content_get, elm_object_item_part_content_unset);
  }
}

// The Evas box, table or grid that does a container's work.
const Evas_Object* packerOf(Evas_Object* container, const char* part) {
  const bool isWidget = elm_object_widget_check(container);
  if (part) return edje_object_part_object_get(isWidget ? elm_layout_edje_get(container) : container, part);
  if (!isWidget) return container;
  Eina_List* members = evas_object_smart_members_get(container);
  Evas_Object* packer = nullptr;
  for (Eina_List* node = members; node && !packer; node = node->next) {
    auto* member = static_cast<Evas_Object*>(node->data);
    if (eina_str_has_prefix(evas_object_type_get(member), "Evas_Object_")) packer = member;
  }
  eina_list_free(members);
  return packer;
}

// EFL's own loop could not bear a del listener that changes the container. False if it is left to EFL all the same.
// Inside a callback the children keep their places for now, since the container may be laying them out.
bool deleteChildren(Evas_Object* container, const char* part, bool deletes, const char* type,
                    Eina_List* (*childrenOf)(const Evas_Object*)) {
  const Evas_Object* packer = deletes ? packerOf(container, part) : nullptr;
  if (!packer || !eina_streq(evas_object_type_get(packer), type)) return false;
  const Freeze freeze(insideCallback() ? nullptr : container);
  Eina_List* children = childrenOf(packer);
  for (Eina_List* node = children; node; node = node->next) {
    auto* child = static_cast<Evas_Object*>(node->data);
    const bool fromTheme = evas_object_data_get(child, "\377 edje.box_item") || evas_object_data_get(child, "\377 edje.table_item");
    // An earlier child's del listener may have moved this one.
    if (!fromTheme && evas_object_smart_parent_get(child) == packer) deleteObject(child);
  }
  eina_list_free(children);
  return true;
}

bool emptyBox(Evas_Object* box, const char* part, bool deletes) {
  return deleteChildren(box, part, deletes, "Evas_Object_Box", evas_object_box_children_get);
}

bool emptyTable(Evas_Object* table, const char* part, bool deletes) {
  return deleteChildren(table, part, deletes, "Evas_Object_Table", evas_object_table_children_get);
}

bool emptyGrid(Evas_Object* grid, bool deletes) {
  return deleteChildren(grid, nullptr, deletes, "Evas_Object_Grid", evas_object_grid_children_get);
}

}  // namespace

void node_efl::sparePages(Evas_Object* widget) {
  if (!insideCallback() || !isNaviframe(widget)) return;
  for (Eina_List* pages = elm_naviframe_items_get(widget); pages; pages = eina_list_remove_list(pages, pages)) {
    auto* page = static_cast<Eo*>(pages->data);
    efl_event_callback_del(page, EFL_EVENT_INVALIDATE, emptyPage, widget);
    efl_event_callback_priority_add(page, EFL_EVENT_INVALIDATE, EFL_CALLBACK_PRIORITY_AFTER, emptyPage, widget);
  }
}

SHIM Evas_Object* shim_naviframe_pop(Evas_Object* naviframe) {
  node_efl::sparePages(naviframe);
  return elm_naviframe_item_pop(naviframe);
}

SHIM void shim_naviframe_pop_to(Elm_Object_Item* page) {
  node_efl::sparePages(elm_object_item_widget_get(page));
  elm_naviframe_item_pop_to(page);
}

SHIM void shim_object_hold(Evas_Object* object) { node_efl::deferred::hold(object); }

SHIM void shim_object_del(Evas_Object* object) { deleteObject(object); }

SHIM void shim_part_content_set(Evas_Object* widget, const char* part, Evas_Object* content) {
  evict(widget, part, content, elm_object_part_content_get, elm_object_part_content_unset);
  const Asking filling(widget, Asking::Filling);
  node_efl::vacateDay(widget, part, content);
  elm_object_part_content_set(widget, part, content);
}

SHIM Eina_Bool shim_layout_content_set(Evas_Object* layout, const char* part, Evas_Object* content) {
  evict(layout, part, content, elm_layout_content_get, elm_layout_content_unset);
  const Asking filling(layout, Asking::Filling);
  node_efl::vacateDay(layout, part, content);
  return elm_layout_content_set(layout, part, content);
}

SHIM void shim_inwin_content_set(Evas_Object* inwin, Evas_Object* content) { shim_part_content_set(inwin, nullptr, content); }

SHIM void shim_item_part_content_set(Elm_Object_Item* item, const char* part, Evas_Object* content) {
  Evas_Object* widget = elm_object_item_widget_get(item);
  // Few other items can give their content back.
  if (isNaviframe(widget)) evict(item, part, content, elm_object_item_part_content_get, elm_object_item_part_content_unset);
  const Asking filling(widget, Asking::FillingItem);
  const char* type = elm_object_widget_type_get(widget);
  const bool isRow = eina_streq(type, "Elm_List") || eina_streq(type, "Elm_Ctxpopup");
  // A segment's getter lacks the setter's default.
  const bool isSegmentIcon = eina_streq(type, "Elm_Segment_Control") && (!part || eina_streq(part, "icon"));
  Evas_Object* old = isRow || insideCallback() ? elm_object_item_part_content_get(item, isSegmentIcon ? "icon" : part) : nullptr;
  if (old) node_efl::deferred::hold(old);
  // A list deletes the row whose icon goes, unless the new icon has taken its place by then.
  if (old && isRow) evas_object_ref(old);
  if (isSegmentIcon) node_efl::items::setSegmentIcon(item, content);
  else elm_object_item_part_content_set(item, part, content);
  if (old && isRow) evas_object_unref(old);
  // A popup reads this as the old icon ends, which may be after its item.
  if (old && old != content && node_efl::isLiveObject(old)) evas_object_data_del(old, node_efl::items::kPopupIconKey);
}

SHIM void shim_box_clear(Evas_Object* box) {
  if (!emptyBox(box, nullptr, true)) elm_box_clear(box);
}

SHIM void shim_table_clear(Evas_Object* table, Eina_Bool deletes) {
  if (!emptyTable(table, nullptr, deletes)) elm_table_clear(table, deletes);
}

SHIM void shim_grid_clear(Evas_Object* grid, Eina_Bool deletes) {
  if (!emptyGrid(grid, deletes)) elm_grid_clear(grid, deletes);
}

SHIM Eina_Bool shim_evas_box_clear(Evas_Object* box, Eina_Bool deletes) {
  return emptyBox(box, nullptr, deletes) || evas_object_box_remove_all(box, deletes);
}

SHIM void shim_evas_table_clear(Evas_Object* table, Eina_Bool deletes) {
  if (!emptyTable(table, nullptr, deletes)) evas_object_table_clear(table, deletes);
}

SHIM void shim_evas_grid_clear(Evas_Object* grid, Eina_Bool deletes) {
  if (!emptyGrid(grid, deletes)) evas_object_grid_clear(grid, deletes);
}

SHIM Eina_Bool shim_layout_box_clear(Evas_Object* layout, const char* part, Eina_Bool deletes) {
  return emptyBox(layout, part, deletes) || elm_layout_box_remove_all(layout, part, deletes);
}

SHIM Eina_Bool shim_layout_table_clear(Evas_Object* layout, const char* part, Eina_Bool deletes) {
  return emptyTable(layout, part, deletes) || elm_layout_table_clear(layout, part, deletes);
}

SHIM Eina_Bool shim_edje_box_clear(Evas_Object* edje, const char* part, Eina_Bool deletes) {
  return emptyBox(edje, part, deletes) || edje_object_part_box_remove_all(edje, part, deletes);
}

SHIM Eina_Bool shim_edje_table_clear(Evas_Object* edje, const char* part, Eina_Bool deletes) {
  return emptyTable(edje, part, deletes) || edje_object_part_table_clear(edje, part, deletes);
}
