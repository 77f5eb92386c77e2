// Clearing a genlist or a gengrid, which first ends a reordering. A file selector clears its list for any new folder, order
// or filter. Below a callback that list may be selecting or focusing one of its rows, so they go in a job.
#include <Elementary.h>

#include "../class-name.h"
#include "../js.h"
#include "../shims/listings.h"
#include "../weak-queue.h"
#include "override.h"
#include "reordering.h"

namespace {

using First = Elm_Object_Item* (*)(const Evas_Object*);
using Next = Elm_Object_Item* (*)(const Elm_Object_Item*);

void clearInJob(Evas_Object* list, First first, Next next) {
  auto* rows = new node_efl::WeakQueue;
  for (Elm_Object_Item* row = first(list); row; row = next(row)) rows->add(row);
  ecore_job_add(
      [](void* data) {
        auto* old = static_cast<node_efl::WeakQueue*>(data);
        while (Elm_Object_Item* row = old->take()) elm_object_item_del(row);
        delete old;
      },
      rows);
}

void clear(Evas_Object* list, void (*original)(Evas_Object*), First first, Next next) {
  if (list && efl_destructed_is(list)) return;
  node_efl::endReordering(list);
  Evas_Object* selector = list && !efl_invalidating_get(list) ? elm_object_parent_widget_get(list) : nullptr;
  if (!selector || !node_efl::hasClass(selector, "Elm.Fileselector") || efl_invalidating_get(selector)) return original(list);
  if (node_efl::js::insideCallback()) clearInJob(list, first, next);
  else original(list);
  node_efl::dropOldListings(selector);
}

}  // namespace

// A list also calls these as it is deleted.
OVERRIDE void elm_genlist_clear(Evas_Object* list) {
  static auto* const original = ORIGINAL(elm_genlist_clear);
  clear(list, original, elm_genlist_first_item_get, elm_genlist_item_next_get);
}

OVERRIDE void elm_gengrid_clear(Evas_Object* grid) {
  static auto* const original = ORIGINAL(elm_gengrid_clear);
  clear(grid, original, elm_gengrid_first_item_get, elm_gengrid_item_next_get);
}
