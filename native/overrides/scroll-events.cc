// A scroller notes a wheel's turn or a move, and acts on it once every object has heard of it. An event that a listener
// causes meanwhile replaces that note, and leaves it null or freed.
#include <Elementary.h>

#if EFL_VERSION_MINOR == 26 && __has_include(<efl_ui_widget_scroll_manager.h>) && __has_include(<elm_interface_scrollable.h>)
#include <efl_ui_widget_scroll_manager.h>
#include <elm_interface_scrollable.h>

#include <deque>
#include <unordered_map>

#include "override.h"

extern "C" const Efl_Class* efl_ui_scroll_manager_class_get();

namespace {

struct Reaction {
  Evas_Object_Event_Post_Cb react;
  void* scroller;
  void** note;
  void* event;
};

// Evas drops the reactions that follow one that takes the event, so these are freed in a job.
auto& reactions = *new std::deque<Reaction>;

// Nothing else in Elementary pushes such a callback.
bool isOfScroller(Evas_Object_Event_Post_Cb callback) {
  static auto& known = *new std::unordered_map<Evas_Object_Event_Post_Cb, bool>;
  const auto [entry, isNew] = known.try_emplace(callback);
  if (isNew) entry->second = isInLibrary(reinterpret_cast<void*>(callback), "libelementary.");
  return entry->second;
}

// The two kinds of scroller begin alike.
void** noteOf(void* scroller) {
  auto* managed = static_cast<Efl_Ui_Scroll_Manager_Data*>(scroller);
  if (efl_isa(managed->obj, efl_ui_scroll_manager_class_get())) return &managed->event_info;
  return &static_cast<Elm_Scrollable_Smart_Interface_Data*>(scroller)->event_info;
}

Eina_Bool reactToOwnEvent(void* data, Evas* canvas) {
  const auto& reaction = *static_cast<Reaction*>(data);
  *reaction.note = reaction.event;
  return reaction.react(reaction.scroller, canvas);
}

}  // namespace

OVERRIDE void evas_post_event_callback_push(Evas* canvas, Evas_Object_Event_Post_Cb callback, const void* data) {
  static auto* const original = ORIGINAL(evas_post_event_callback_push);
  if (!isEfl126() || !isOfScroller(callback)) return original(canvas, callback, data);
  if (reactions.empty()) ecore_job_add([](void*) { reactions.clear(); }, nullptr);
  void* const scroller = const_cast<void*>(data);
  void** const note = noteOf(scroller);
  original(canvas, reactToOwnEvent, &reactions.emplace_back(Reaction{callback, scroller, note, *note}));
}
#endif
