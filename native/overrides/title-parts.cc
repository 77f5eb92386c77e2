// A page that ends frees its records of what is in its title one by one, and leaves them linked. If one of those objects
// holds a later one, that is unlinked through the freed records. So they go first, while the list is whole.
#include <Elementary.h>

#include <vector>

#include "../class-name.h"
#include "../live-object.h"
#include "override.h"

extern "C" void elm_wdg_item_part_content_set(Eo* item, const char* part, Evas_Object* content);

namespace {

// The start of a page's private data in EFL 1.26, and of each record.
struct Page {
  void* base;
  Eina_Inlist siblings;
  Eina_Inlist* parts;
};

struct Part {
  Eina_Inlist siblings;
  const char* name;
  Evas_Object* content;
};

void emptyTitle(void*, const Efl_Event* event) {
  const auto* page = static_cast<Page*>(efl_data_scope_get(event->object, efl_class_get(event->object)));
  std::vector<Evas_Object*> contents;
  for (Eina_Inlist* at = page->parts; at; at = at->next) contents.push_back(reinterpret_cast<Part*>(at)->content);
  for (Evas_Object* content : contents) {
    if (content && node_efl::isLiveObject(content) && !node_efl::isEnding(content)) evas_object_del(content);
  }
}

}  // namespace

OVERRIDE void elm_wdg_item_part_content_set(Eo* item, const char* part, Evas_Object* content) {
  static auto* const original = ORIGINAL(elm_wdg_item_part_content_set);
  if (item && part && content && isEfl126() && node_efl::hasClass(item, "Elm.Naviframe.Item")) {
    efl_event_callback_del(item, EFL_EVENT_INVALIDATE, emptyTitle, nullptr);
    efl_event_callback_priority_add(item, EFL_EVENT_INVALIDATE, EFL_CALLBACK_PRIORITY_AFTER, emptyTitle, nullptr);
  }
  original(item, part, content);
}
