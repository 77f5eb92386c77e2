// A combobox claims to be a genlist, and so a focus manager, which it is not. Its entry and its list then fail to
// join the focus order, with errors, and no key reaches the entry. Here they stay out of it, and the entry is
// given the keys whenever the combobox has the focus.
#include <initializer_list>

#include "../log.h"
#include "shim.h"

namespace {

void passFocus(Evas_Object* entry, bool focused) {
  Evas_Object* editor = evas_object_smart_parent_get(elm_entry_textblock_get(entry));
  evas_object_focus_set(editor, focused);
  edje_object_signal_emit(editor, focused ? "elm,action,focus" : "elm,action,unfocus", "elm");
}

void onFocusIn(void* entry, Evas*, Evas_Object*, void*) { passFocus(static_cast<Evas_Object*>(entry), true); }

void onUnfocused(void* entry, Evas_Object* combobox, void*) {
  if (!efl_invalidating_get(combobox) && !elm_combobox_expanded_get(combobox)) passFocus(static_cast<Evas_Object*>(entry), false);
}

void onPress(void* combobox, Evas*, Evas_Object* entry, void*) {
  elm_object_focus_set(static_cast<Evas_Object*>(combobox), EINA_TRUE);
  passFocus(entry, true);
}

// The list's hover takes the focus as it opens.
void onOpened(void* entry, Evas_Object*, void*) { passFocus(static_cast<Evas_Object*>(entry), true); }

// The entry now takes Return for itself.
void onReturn(void* data, Evas_Object*, void*) {
  auto* combobox = static_cast<Evas_Object*>(data);
  if (!elm_combobox_expanded_get(combobox)) return elm_combobox_hover_begin(combobox);
  Elm_Object_Item* item = elm_genlist_selected_item_get(combobox);
  if (item) evas_object_smart_callback_call(elm_object_item_widget_get(item), "pressed", item);
}

}  // namespace

// A combobox passes genlist calls on to a list of its own, which only an item reveals.
SHIM Evas_Object* shim_combobox_list(Evas_Object* combobox) {
  static const Elm_Genlist_Item_Class blank{};
  Elm_Object_Item* item = elm_genlist_item_append(combobox, &blank, nullptr, nullptr, ELM_GENLIST_ITEM_NONE, nullptr, nullptr);
  Evas_Object* list = elm_object_item_widget_get(item);
  elm_object_item_del(item);
  return list;
}

SHIM Evas_Object* shim_combobox_add(Evas_Object* parent) {
  const node_efl::log::Silence silence(node_efl::log::Silence::kKeepError);
  Evas_Object* combobox = elm_combobox_add(parent);
  if (Evas_Object* entry = elm_object_part_content_get(combobox, "elm.swallow.content")) {
    for (Evas_Object* part : {entry, shim_combobox_list(combobox)}) elm_object_tree_focus_allow_set(part, EINA_FALSE);
    for (Evas_Object* focusable : {combobox, elm_layout_edje_get(combobox)}) {
      evas_object_event_callback_add(focusable, EVAS_CALLBACK_FOCUS_IN, onFocusIn, entry);
    }
    evas_object_smart_callback_add(combobox, "unfocused", onUnfocused, entry);
    for (const char* signal : {"expanded", "item,selected"}) evas_object_smart_callback_add(combobox, signal, onOpened, entry);
    evas_object_smart_callback_add(entry, "activated", onReturn, combobox);
    evas_object_event_callback_add(entry, EVAS_CALLBACK_MOUSE_DOWN, onPress, combobox);
  }
  return combobox;
}
