// For a new language, a menu takes the ids of its items for their data.
#include <Elementary.h>

#include "../class-name.h"
#include "../shims/walk.h"
#include "../symbols.h"
#include "override.h"

extern "C" const Efl_Class* elm_menu_class_get();

namespace {

void translate(const Eina_List* items) {
  static auto* const translateItem = node_efl::symbols::findAs<void(Eo*)>("elm_wdg_item_translate");
  node_efl::forEach<Elm_Object_Item>(items, [](Elm_Object_Item* item) {
    if (translateItem) translateItem(item);
    translate(elm_menu_item_subitems_get(item));
  });
}

}  // namespace

OVERRIDE void efl_ui_l10n_translation_update(Eo* object) {
  static auto* const original = ORIGINAL(efl_ui_l10n_translation_update);
  if (!object || !node_efl::hasClass(object, "Elm.Menu")) return original(object);
  translate(elm_menu_items_get(object));
  original(efl_super(object, elm_menu_class_get()));
}
