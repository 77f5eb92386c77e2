#include "shim.h"

// Spares JavaScript a list of every page on each pop.
SHIM Elm_Object_Item* shim_naviframe_page_under_top(Evas_Object* naviframe) {
  Eina_List* pages = elm_naviframe_items_get(naviframe);
  void* page = eina_list_data_get(eina_list_prev(eina_list_last(pages)));
  eina_list_free(pages);
  return static_cast<Elm_Object_Item*>(page);
}
