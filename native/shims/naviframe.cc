#include "../handles.h"
#include "../items.h"
#include "shim.h"

// Spares JavaScript a list of every page on each pop.
SHIM Elm_Object_Item* shim_naviframe_page_under_top(Evas_Object* naviframe) {
  Eina_List* pages = elm_naviframe_items_get(naviframe);
  void* page = eina_list_data_get(eina_list_prev(eina_list_last(pages)));
  eina_list_free(pages);
  return static_cast<Elm_Object_Item*>(page);
}

// The new theme would have the page's pending signals delivered, and the end of its slide out would free it half-way.
SHIM void shim_naviframe_item_style_set(Elm_Object_Item* page, const char* style) {
  if (Evas_Object* view = node_efl::items::viewOf(page)) edje_object_message_signal_process(elm_layout_edje_get(view));
  if (node_efl::handles::has(page)) elm_naviframe_item_style_set(page, style);
}
