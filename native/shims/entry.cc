// An entry's filters, which rewrite a string in place, its validators, and its context menu.
#include "../asking.h"
#include "../class-name.h"
#include "../symbols.h"
#include "walk.h"

namespace {

// Gives the text to insert, for the caller to free, or null for none. All such callbacks share one C function.
using Filter = char* (*)(void* data, Evas_Object* entry, const char* text);
Filter filter = nullptr;

void replaceText(void* data, Evas_Object* entry, char** text) {
  const node_efl::Asking question(entry);
  char* replacement = filter(data, entry, *text);
  free(*text);
  *text = replacement;
}

char* filtered(Elm_Entry_Filter_Cb builtin, void* rule, Evas_Object* entry, const char* text) {
  char* copy = strdup(text);
  builtin(rule, entry, &copy);
  return copy;
}

const Efl_Event_Description* validateEvent() {
  return node_efl::symbols::findAs<Efl_Event_Description>("_ELM_ENTRY_EVENT_VALIDATE");
}

}  // namespace

SHIM void shim_entry_filter_add(Evas_Object* entry, Filter function, void* data) {
  filter = function;
  elm_entry_markup_filter_append(entry, replaceText, data);
}

SHIM void shim_entry_item_provider_add(Evas_Object* entry, Elm_Entry_Item_Provider_Cb function, void* data) {
  static Elm_Entry_Item_Provider_Cb provider;
  provider = function;
  const auto provide = [](void* closure, Evas_Object* asking, const char* item) {
    const node_efl::Asking question(asking);
    return provider(closure, asking, item);
  };
  elm_entry_item_provider_append(entry, provide, data);
}

SHIM char* shim_entry_filter_limit_size(Elm_Entry_Filter_Limit_Size* limit, Evas_Object* entry, const char* text) {
  return filtered(elm_entry_filter_limit_size, limit, entry, text);
}

SHIM char* shim_entry_filter_accept_set(Elm_Entry_Filter_Accept_Set* set, Evas_Object* entry, const char* text) {
  return filtered(elm_entry_filter_accept_set, set, entry, text);
}

SHIM void shim_validator_attach(Elm_Validator_Regexp* validator, Evas_Object* entry, Eina_Bool attached) {
  if (attached) efl_event_callback_add(entry, validateEvent(), elm_validator_regexp_helper, validator);
  else efl_event_callback_del(entry, validateEvent(), elm_validator_regexp_helper, validator);
}

// The rows of an open menu point to the items, so they are disabled while it closes.
SHIM void shim_entry_context_menu_clear(Evas_Object* entry) {
  using namespace node_efl;
  Eina_List* menus = childrenWhere(entry, [](Eo* child) { return hasClass(child, "Elm.Hoversel"); });
  forEachAndFree<Evas_Object>(menus, [](Evas_Object* menu) {
    forEach<Elm_Object_Item>(elm_hoversel_items_get(menu), [](auto* row) { elm_object_item_disabled_set(row, EINA_TRUE); });
    elm_hoversel_hover_end(menu);
  });
  elm_entry_context_menu_clear(entry);
}
