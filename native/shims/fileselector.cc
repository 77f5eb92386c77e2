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

// If its model goes first, EFL frees a listing's futures twice. Eo's own part of invalidation cancels
// them from the selector's end, and may be repeated.
void cancelListing(void*, Evas*, Evas_Object* selector, void*) {
  static auto* invalidate = node_efl::symbols::findAs<void(Eo*)>("efl_invalidate");
  if (invalidate && efl_invalidating_get(selector)) invalidate(efl_cast(selector, EFL_OBJECT_CLASS));
}

Evas_Object* endingCleanly(Evas_Object* selector) {
  if (!selector) return nullptr;
  evas_object_event_callback_del(selector, EVAS_CALLBACK_DEL, cancelListing);
  evas_object_event_callback_priority_add(selector, EVAS_CALLBACK_DEL, INT16_MAX, cancelListing, nullptr);
  return selector;
}

// The start of a file selector button's private state.
struct ButtonState {
  Evas_Object* self;
  Evas_Object* selector;
};

// A button makes a selector each time it is clicked.
Evas_Object* watchingSelector(Evas_Object* button) {
  const auto onClicked = [](void*, Evas_Object* clicked, void*) {
    auto* state = static_cast<ButtonState*>(efl_data_scope_get(clicked, efl_class_get(clicked)));
    if (state && state->self == clicked) endingCleanly(state->selector);
  };
  if (button) evas_object_smart_callback_priority_add(button, "clicked", INT16_MAX, onClicked, nullptr);
  return button;
}

}  // namespace

SHIM Evas_Object* shim_fileselector_add(Evas_Object* parent) { return endingCleanly(elm_fileselector_add(parent)); }

SHIM Evas_Object* shim_fileselector_button_add(Evas_Object* parent) {
  return watchingSelector(elm_fileselector_button_add(parent));
}

SHIM Evas_Object* shim_fileselector_entry_add(Evas_Object* parent) {
  Evas_Object* entry = elm_fileselector_entry_add(parent);
  if (entry) evas_object_event_callback_priority_add(entry, EVAS_CALLBACK_DEL, INT16_MAX, dropPath, nullptr);
  if (entry) watchingSelector(elm_layout_content_get(entry, "elm.swallow.button"));
  return entry;
}

// Whether Efreet has its index of MIME types. If not, it looks again, as it does when efreetd tells it to.
SHIM Eina_Bool shim_mime_types_load() {
  static const auto reload = node_efl::symbols::findAs<void (*)()>("_efreet_mime_update_func");
  if (!efreet_mime_type_get("/") && reload && *reload) (*reload)();
  return efreet_mime_type_get("/") != nullptr;
}
