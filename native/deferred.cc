#include "deferred.h"

#include <Elementary.h>

#include <algorithm>
#include <deque>
#include <iterator>
#include <unordered_set>

#include "handles.h"
#include "js.h"
#include "symbols.h"

extern "C" const Efl_Class* elm_widget_item_class_get();

namespace node_efl::deferred {

bool pending = false;

namespace {

// A queue that forgets an object if EFL deletes it first.
class WeakQueue {
 public:
  WeakQueue() = default;
  WeakQueue(const WeakQueue&) = delete;
  ~WeakQueue() {
    while (take()) continue;
  }

  void add(Eo* object) { efl_wref_add(object, &objects_.emplace_back(nullptr)); }

  // Null when it is empty.
  Eo* take() {
    Eo* object = nullptr;
    for (; !object && !objects_.empty(); objects_.pop_front()) {
      object = objects_.front();
      if (object) efl_wref_del(object, &objects_.front());
    }
    return object;
  }

 private:
  std::deque<Eo*> objects_;
};

// Never destroyed: process.exit() may run while EFL is on the stack.
WeakQueue& doomed = *new WeakQueue;
auto& asked = *new std::unordered_set<Eo*>;
bool finishing = false;

bool isGoing(Eo* object) { return efl_invalidating_get(object) || efl_invalidated_get(object) || handles::isRetired(object); }

Eo* holderOf(Eo* object) {
  if (!efl_isa(object, EFL_CANVAS_OBJECT_CLASS)) return nullptr;
  if (elm_object_widget_check(object)) return elm_object_parent_widget_get(object);
  return static_cast<Eo*>(evas_object_data_get(object, "elm-parent"));
}

template <class Wanted>
void collect(Eina_Iterator* objects, WeakQueue& found, Wanted wanted) {
  for (void* next = nullptr; objects && eina_iterator_next(objects, &next);) {
    if (wanted(static_cast<Eo*>(next))) found.add(static_cast<Eo*>(next));
  }
  eina_iterator_free(objects);
}

// In EFL's order: the object, what it holds as a widget, then what it owns through Eo. Whatever else a
// widget chooses to delete ends when EFL gets there.
void retireTree(Eo* object) {
  static auto* widgetTree = symbols::findAs<Eina_Iterator*(Eo*)>("efl_ui_widget_tree_iterator");
  WeakQueue owned;
  owned.add(object);
  handles::retire(object);
  if (!owned.take() || efl_invalidating_get(object)) return;

  if (widgetTree && efl_isa(object, EFL_CANVAS_OBJECT_CLASS) && elm_object_widget_check(object)) {
    collect(widgetTree(object), owned, [&](Eo* inner) { return holderOf(inner) == object; });
  }
  // There may be a million items, and nothing leads JavaScript to one that it has not seen.
  collect(efl_children_iterator_new(object), owned,
          [](Eo* child) { return handles::has(child) || !efl_isa(child, elm_widget_item_class_get()); });
  while (Eo* child = owned.take()) {
    // A del listener may have moved it to safety.
    if (!isGoing(child) && (holderOf(child) == object || efl_parent_get(child) == object)) retireTree(child);
  }
}

}  // namespace

void deleteObject(Evas_Object* object) {
  if (!js::insideCallback()) return evas_object_del(object);
  if (isGoing(object) || !asked.insert(object).second) return;
  doomed.add(object);
  // The job comes before the next frame is drawn.
  if (!std::exchange(pending, true)) ecore_job_add([](void*) { finish(); }, nullptr);
  Evas* closing = handles::isWindow(object) ? evas_object_evas_get(object) : nullptr;
  WeakQueue hidden;
  hidden.add(object);
  evas_object_hide(object);
  if (hidden.take()) retireTree(object);
  if (closing) handles::forEachOnCanvas(closing, handles::retire);
}

void finishPending() {
  if (js::insideCallback() || finishing) return;
  double results[js::kFrameLength];
  std::copy_n(js::frame, std::size(results), results);
  finishing = true;
  while (Eo* object = doomed.take()) evas_object_del(object);
  finishing = pending = false;
  asked.clear();
  handles::forgetRetired();
  std::copy_n(results, std::size(results), js::frame);
}

}  // namespace node_efl::deferred
