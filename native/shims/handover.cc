// Taking an object out of its holder, where EFL has no call for that or leaves a pointer to it. See lib/core/handover.ts.
#include <Edje.h>

#include <initializer_list>

#include "../adopt.h"
#include "../asking.h"
#include "../class-name.h"
#include "../items.h"
#include "../live-object.h"
#include "../log.h"
#include "../overrides/left-callbacks.h"
#include "shim.h"

using node_efl::Asking;
using node_efl::hasClass;

namespace {

bool isEdje(const Evas_Object* object) { return object && efl_isa(object, EFL_CANVAS_LAYOUT_CLASS); }

void unpack(Evas_Object* packer, Evas_Object* child) {
  // A member need not be packed.
  const node_efl::log::Silence silence;
  Evas_Object* edje = evas_object_smart_parent_get(packer);
  const char* part = isEdje(edje) ? edje_object_part_object_name_get(packer) : nullptr;
  const auto is = [&](const char* type) { return eina_streq(evas_object_type_get(packer), type); };
  if (is("Evas_Object_Box") && part) edje_object_part_box_remove(edje, part, child);
  else if (is("Evas_Object_Box")) evas_object_box_remove(packer, child);
  else if (is("Evas_Object_Table") && part) edje_object_part_table_unpack(edje, part, child);
  else if (is("Evas_Object_Table")) evas_object_table_unpack(packer, child);
  else if (is("Evas_Object_Grid")) evas_object_grid_unpack(packer, child);
}

void giveToWindow(Evas_Object* content) {
  Evas_Object* holder = elm_object_parent_widget_get(content);
  if (holder) node_efl::adopt(elm_object_top_widget_get(holder), content);
}

// For a holder that can only forget its content by deleting it.
template <class Empty>
Evas_Object* spare(Evas_Object* content, Empty empty) {
  if (!content) return nullptr;
  const Asking spared(content, Asking::Spared);
  empty();
  if (node_efl::isLiveObject(content)) node_efl::freeRowIcon(content);
  return content;
}

Evas_Object* unsetSegmentIcon(Elm_Object_Item* segment) {
  return spare(elm_object_item_part_content_get(segment, "icon"), [&] { node_efl::items::setSegmentIcon(segment, nullptr); });
}

void leaveSegment(Evas_Object* control, Evas_Object* icon) {
  for (int at = 0; at < elm_segment_control_item_count_get(control); at++) {
    Elm_Object_Item* segment = elm_segment_control_item_get(control, at);
    if (elm_object_item_part_content_get(segment, "icon") == icon) unsetSegmentIcon(segment);
  }
}

// A list deletes the row whose icon another widget takes. That widget may first delete the list, as its old content.
void leaveRow(Evas_Object* list, Evas_Object* icon) {
  for (auto* row = elm_list_first_item_get(list); row; row = elm_list_item_next(row)) {
    for (const char* part : {"start", "end"}) {
      if (elm_object_item_part_content_get(row, part) == icon)
        return giveToWindow(spare(icon, [&] { elm_object_item_part_content_set(row, part, nullptr); }));
    }
  }
}

void leave(Evas_Object* object) {
  Evas_Object* holder = evas_object_smart_parent_get(object);
  if (!holder) return;
  Evas_Object* edje = isEdje(holder) ? holder : evas_object_smart_parent_get(holder);
  Evas_Object* layout = isEdje(edje) ? evas_object_smart_parent_get(edje) : nullptr;
  if (holder == edje) edje_object_part_unswallow(edje, object);
  else unpack(holder, object);
  // A layout makes itself the Eo parent of what it is given, and so deletes it wherever it has gone.
  if (layout && efl_parent_get(object) == layout) efl_parent_set(object, evas_object_evas_get(object));
}

}  // namespace

SHIM void shim_leave_holder(Evas_Object* object) {
  Evas_Object* owner = elm_object_parent_widget_get(object);
  if (owner && hasClass(owner, "Elm.Segment_Control")) leaveSegment(owner, object);
  if (owner && hasClass(owner, "Elm.List")) leaveRow(owner, object);
  leave(object);
}

SHIM void shim_shelve_part(Evas_Object* widget, const char* part) { node_efl::shelvePart(widget, part); }

SHIM Evas_Object* shim_item_part_content_unset(Elm_Object_Item* item, const char* part) {
  const auto forget = [&] { elm_object_item_part_content_set(item, part, nullptr); };
  Evas_Object* content = nullptr;
  if (hasClass(item, "Elm.Menu.Item") || hasClass(item, "Elm.List.Item") || hasClass(item, "Elm.Ctxpopup.Item"))
    content = spare(elm_object_item_part_content_get(item, part), forget);
  else if (hasClass(item, "Elm.Segment_Control.Item")) content = !part || eina_streq(part, "icon") ? unsetSegmentIcon(item) : nullptr;
  else return elm_object_item_part_content_unset(item, part);
  if (!content) return nullptr;
  leave(content);
  giveToWindow(content);
  return content;
}
