// Callbacks that EFL fails to remove, and that go on using what it has freed.
#include "left-callbacks.h"

#include <Elementary.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "../asking.h"
#include "../class-name.h"
#include "../items.h"
#include "../live-object.h"
#include "../log.h"
#include "../shims/walk.h"
#include "../tooltips.h"
#include "event-hook.h"
#include "override.h"
#include "reordering.h"

extern "C" const Efl_Class* elm_hover_class_get();
extern "C" const Efl_Class* elm_hoversel_item_class_get();

namespace {

using node_efl::EventHook;
using node_efl::tooltipOf;

const void* endingTooltip = nullptr;

// A chosen item hooks its hoversel's hover with its private data, and unhooks it with its id.
void* dataOfHoverselItem(const Evas_Object* hover, Evas_Callback_Type type, const void* id) {
  if (type != EVAS_CALLBACK_DEL || !efl_isa(hover, elm_hover_class_get())) return nullptr;
  const node_efl::log::Silence silence;
  return efl_data_scope_safe_get(static_cast<const Eo*>(id), elm_hoversel_item_class_get());
}

// A view that is in use outlives its item, and its tooltip would then report to that item.
void dropTooltip(void*, const Efl_Event* event) {
  Evas_Object* view = node_efl::items::viewOf(event->object);
  if (view && tooltipOf(view)) elm_object_tooltip_unset(view);
}

void unhookWith(Eo* owner, const EventHook& hook) {
  using Hooks = std::vector<EventHook>;
  constexpr char kHooks[] = "node-efl.left-hooks";
  const auto unhook = [](void* kept, const Efl_Event*) {
    const std::unique_ptr<Hooks> hooks(static_cast<Hooks*>(kept));
    for (const EventHook& each : *hooks) each.remove();
  };
  auto* hooks = static_cast<Hooks*>(efl_key_data_get(owner, kHooks));
  if (!hooks) {
    efl_key_data_set(owner, kHooks, hooks = new Hooks);
    efl_event_callback_add(owner, EFL_EVENT_DESTRUCT, unhook, hooks);
  }
  const auto isNeedless = [&](const EventHook& each) {
    return !node_efl::isLiveObject(each.object) || (each.object == hook.object && each.callback == hook.callback);
  };
  hooks->erase(std::remove_if(hooks->begin(), hooks->end(), isNeedless), hooks->end());
  hooks->push_back(hook);
}

// A listener can put one object on two pages. Either then unhooks it by the function alone, which may be the other's hook.
Eo* pageThatHooks(const void* data) {
  const Evas_Object* naviframe = node_efl::Asking::worker();
  if (!naviframe || !node_efl::isLiveObject(naviframe) || !node_efl::hasClass(naviframe, "Elm.Naviframe")) return nullptr;
  Eina_List* found = node_efl::childrenWhere(const_cast<Evas_Object*>(naviframe), [&](Eo* child) {
    return node_efl::hasClass(child, "Elm.Naviframe.Item") && efl_data_scope_get(child, efl_class_get(child)) == data;
  });
  auto* page = static_cast<Eo*>(eina_list_data_get(found));
  eina_list_free(found);
  return page;
}

// A player hooks its video with its private data, and never unhooks one that has moved elsewhere.
Eo* playerThatHooks(const Evas_Object* video, const void* data) {
  Eo* player = node_efl::hasClass(video, "Efl.Ui.Video_Legacy") ? elm_object_parent_widget_get(video) : nullptr;
  return player && node_efl::hasClass(player, "Elm.Player") && efl_data_scope_get(player, efl_class_get(player)) == data ? player : nullptr;
}

// Who is hooking the end of `object`, if it is one that may fail to unhook it. A ctxpopup unhooks only what it takes for
// its content, and loses track of that when older content ends late. The other two give their private data.
Eo* ownerOfDelHook(const Evas_Object* object, Eo* data) {
  if (node_efl::isLiveObject(data)) return node_efl::hasClass(data, "Elm.Ctxpopup") ? data : nullptr;
  Eo* player = playerThatHooks(object, data);
  return player ? player : pageThatHooks(data);
}

// A list's row makes itself the Eo parent of its icons.
Eo* listAroundIcon(const Evas_Object* icon) {
  const Eo* row = efl_parent_get(icon);
  return row && node_efl::hasClass(row, "Elm.List.Item") ? efl_parent_get(row) : nullptr;
}

constexpr char kHookOfList[] = "node-efl.list-hook";

}  // namespace

void node_efl::freeRowIcon(Evas_Object* icon) {
  const Eo* list = listAroundIcon(icon);
  if (!list) return;
  const auto hook = reinterpret_cast<Evas_Object_Event_Cb>(efl_key_data_get(icon, kHookOfList));
  if (hook) EventHook{icon, EVAS_CALLBACK_CHANGED_SIZE_HINTS, hook, list}.remove();
  efl_parent_set(icon, evas_object_evas_get(icon));
}

OVERRIDE void evas_object_event_callback_add(Evas_Object* object, Evas_Callback_Type type, Evas_Object_Event_Cb callback, const void* data) {
  static auto* const original = ORIGINAL(evas_object_event_callback_add);
  auto* owner = static_cast<Eo*>(const_cast<void*>(data));
  if (Eo* keeper = type == EVAS_CALLBACK_DEL && object && owner && owner != object ? ownerOfDelHook(object, owner) : nullptr) {
    // A ctxpopup has gone with its old content, if that held the parent that it opens over.
    if (keeper == owner && efl_invalidated_get(owner)) return;
    unhookWith(keeper, {object, type, callback, data});
  }
  if (type == EVAS_CALLBACK_CHANGED_SIZE_HINTS && object && owner && listAroundIcon(object) == owner)
    efl_key_data_set(object, kHookOfList, reinterpret_cast<void*>(callback));
  if (object && (type == EVAS_CALLBACK_MOUSE_MOVE || type == EVAS_CALLBACK_MOUSE_UP)) node_efl::noteDragHook(object, type, callback, data);
  original(object, type, callback, data);
}

// Each time that a tooltip is due and has no content, EFL drops it and leaves three callbacks on its object. EFL removes
// one set of them only if the tooltip is showing.
OVERRIDE void elm_object_tooltip_unset(Evas_Object* object) {
  static auto* const original = ORIGINAL(elm_object_tooltip_unset);
  const void* const outer = endingTooltip;
  endingTooltip = object && !efl_invalidating_get(object) ? tooltipOf(object) : nullptr;
  // As it goes, the pointer may enter or leave its object, which would start a timer for it.
  Evas* frozen = endingTooltip ? evas_object_evas_get(object) : nullptr;
  if (frozen) {
    evas_event_freeze(frozen);
    // No frame is drawn before it is gone.
    elm_object_tooltip_window_mode_set(object, EINA_FALSE);
    elm_object_tooltip_show(object);
  }
  original(object);
  endingTooltip = outer;
  if (frozen) evas_event_thaw(frozen);
}

// An item that takes over the tooltip of its view hooks its widget, which the tooltip does not know of and never unhooks.
OVERRIDE void elm_wdg_item_tooltip_content_cb_set(Eo* item, Elm_Tooltip_Item_Content_Cb content, const void* data, Evas_Smart_Cb onEnd) {
  static auto* const original = ORIGINAL(elm_wdg_item_tooltip_content_cb_set);
  constexpr char kOfItem[] = "node-efl.item-tooltip";
  Evas_Object* view = item && isEfl126() ? node_efl::items::viewOf(item) : nullptr;
  if (view && tooltipOf(view) && tooltipOf(view) != efl_key_data_get(view, kOfItem)) elm_object_tooltip_unset(view);
  original(item, content, data, onEnd);
  if (!view) return;
  // A row gives its tooltip a style even so, which makes one whose content is a NULL function.
  if (!content && tooltipOf(view)) elm_object_tooltip_unset(view);
  efl_key_data_set(view, kOfItem, tooltipOf(view));
  efl_event_callback_del(item, EFL_EVENT_INVALIDATE, dropTooltip, nullptr);
  efl_event_callback_add(item, EFL_EVENT_INVALIDATE, dropTooltip, nullptr);
}

OVERRIDE void* evas_object_event_callback_del_full(Evas_Object* object, Evas_Callback_Type type, Evas_Object_Event_Cb callback,
                                                   const void* data) {
  static auto* const original = ORIGINAL(evas_object_event_callback_del_full);
  void* const removed = original(object, type, callback, data);
  const void* const repeated = !removed ? dataOfHoverselItem(object, type, data) : removed == endingTooltip ? data : nullptr;
  while (repeated && original(object, type, callback, repeated)) continue;
  return removed;
}
