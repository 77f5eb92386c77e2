#include <Efreet_Mime.h>

#include "../symbols.h"
#include "shim.h"

namespace {

// The start of a file selector entry's private state.
struct EntryState {
  Evas_Object* button;
  Evas_Object* field;
  char* path;
};

// EFL frees the path that it last gave out twice while it deletes the widget.
void dropPath(void*, Evas*, Evas_Object* entry, void*) {
  const char* path = elm_fileselector_path_get(entry);
  auto* state = static_cast<EntryState*>(efl_data_scope_get(entry, efl_class_get(entry)));
  if (!state || state->path != path) return;
  free(state->path);
  state->path = nullptr;
}

}  // namespace

SHIM Evas_Object* shim_fileselector_entry_add(Evas_Object* parent) {
  Evas_Object* entry = elm_fileselector_entry_add(parent);
  if (entry) evas_object_event_callback_priority_add(entry, EVAS_CALLBACK_DEL, EVAS_CALLBACK_PRIORITY_AFTER, dropPath, nullptr);
  return entry;
}

// Whether Efreet has its index of MIME types. If not, it looks again, as it does when efreetd tells it to.
SHIM Eina_Bool shim_mime_types_load() {
  static const auto reload = node_efl::symbols::findAs<void (*)()>("_efreet_mime_update_func");
  if (!efreet_mime_type_get("/") && reload && *reload) (*reload)();
  return efreet_mime_type_get("/") != nullptr;
}
