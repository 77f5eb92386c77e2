#include <Efreet_Mime.h>

#include "../adopt.h"
#include "../class-name.h"
#include "../handles.h"
#include "../symbols.h"
#include "listings.h"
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
  // This drops the file that it is about to select, which would report to it later.
  elm_fileselector_selected_set(selector, "");
  if (invalidate && efl_invalidating_get(selector)) invalidate(efl_cast(selector, EFL_OBJECT_CLASS));
}

Evas_Object* mended(Evas_Object* selector) {
  constexpr char kMended[] = "node-efl.mended";
  if (!selector || efl_key_data_get(selector, kMended)) return selector;
  efl_key_data_set(selector, kMended, selector);
  evas_object_event_callback_priority_add(selector, EVAS_CALLBACK_DEL, INT16_MAX, cancelListing, nullptr);
  node_efl::holdListings(selector);
  return selector;
}

// The start of a file selector button's private state.
struct ButtonState {
  Evas_Object* self;
  Evas_Object* selector;
};

// In inwin mode a button looks for the window above it for ever, if it has been taken out of all containers.
void rejoinWindow(void*, Evas_Object* button, void*) {
  Evas_Object* top = button;
  while (Evas_Object* above = elm_object_parent_widget_get(top)) top = above;
  Evas_Object* window = elm_win_get(button);
  if (window && elm_fileselector_button_inwin_mode_get(button) && !node_efl::handles::isWindow(top)) node_efl::adopt(window, top);
}

// A button makes a selector each time it is clicked.
Evas_Object* watchingSelector(Evas_Object* button) {
  const auto onClicked = [](void*, Evas_Object* clicked, void*) {
    auto* state = static_cast<ButtonState*>(efl_data_scope_get(clicked, efl_class_get(clicked)));
    if (state && state->self == clicked) mended(state->selector);
  };
  if (!button) return nullptr;
  evas_object_smart_callback_priority_add(button, "clicked", INT16_MAX, onClicked, nullptr);
  evas_object_smart_callback_priority_add(button, "clicked", EVAS_CALLBACK_PRIORITY_BEFORE, rejoinWindow, nullptr);
  return button;
}

}  // namespace

SHIM Evas_Object* shim_fileselector_add(Evas_Object* parent) { return mended(elm_fileselector_add(parent)); }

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

// EFL deletes the menu after the filters, and a click that is pending on it would then choose one.
SHIM void shim_fileselector_filters_clear(Evas_Object* selector) {
  Evas_Object* menu = elm_object_part_content_get(selector, "elm.swallow.filters");
  if (menu && node_efl::hasClass(menu, "Elm.Hoversel")) evas_object_del(menu);
  elm_fileselector_filters_clear(selector);
}
