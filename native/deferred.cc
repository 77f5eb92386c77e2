#include "deferred.h"

#include <Elementary.h>

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>
#include <vector>

#include "bulk-deletion.h"
#include "handles.h"
#include "js.h"
#include "live-object.h"
#include "log.h"
#include "notices.h"
#include "overrides/kept-memory.h"
#include "symbols.h"
#include "weak-queue.h"

extern "C" const Efl_Class* elm_widget_item_class_get();

namespace node_efl::deferred {

bool pending = false;

namespace {

// Never destroyed: process.exit() may run while EFL is on the stack.
WeakQueue& doomed = *new WeakQueue;
WeakQueue& held = *new WeakQueue;
auto& asked = *new std::unordered_set<Eo*>;
bool finishing = false;

bool isGoing(Eo* object) { return isEnding(object) || handles::isRetired(object); }

Eo* holderOf(Eo* object) {
  if (!efl_isa(object, EFL_CANVAS_OBJECT_CLASS)) return nullptr;
  if (elm_object_widget_check(object)) return elm_object_parent_widget_get(object);
  return static_cast<Eo*>(evas_object_data_get(object, "elm-parent"));
}

// These delete their last child first: they swap it with their own frame, which has to go last.
bool swapsFirstAndLast(Eo* widget) {
  const auto find = symbols::findAs<const Efl_Class*()>;
  static const std::array getters{find("efl_ui_layout_base_class_get"), find("elm_box_class_get"),
                                  find("elm_table_class_get"), find("elm_grid_class_get")};
  for (auto* classOf : getters) {
    if (classOf && efl_isa(widget, classOf())) return true;
  }
  return false;
}

// What a widget holds, in the order in which it deletes them.
std::vector<Eo*> heldBy(Eo* widget) {
  static auto* widgetTree = symbols::findAs<Eina_Iterator*(Eo*)>("efl_ui_widget_tree_iterator");
  std::vector<Eo*> found;
  if (!widgetTree || !efl_isa(widget, EFL_CANVAS_OBJECT_CLASS) || !elm_object_widget_check(widget)) return found;
  Eina_Iterator* tree = widgetTree(widget);
  void* next = nullptr;
  // The walk starts with the widget. If that holds nothing, it strays to its siblings, or complains that there are none.
  bool more = log::quietly([&] { return eina_iterator_next(tree, &next) && eina_iterator_next(tree, &next); });
  // A widget whose focus listener moves it while it is being moved is listed twice, and the walk then goes in a circle.
  size_t steps = 0;
  const void* landmark = nullptr;
  for (more = more && holderOf(static_cast<Eo*>(next)) == widget; more && next != landmark; more = eina_iterator_next(tree, &next)) {
    if ((steps & (steps + 1)) == 0) landmark = next;
    steps++;
    if (holderOf(static_cast<Eo*>(next)) == widget) found.push_back(static_cast<Eo*>(next));
  }
  eina_iterator_free(tree);
  if (found.size() > 2 && swapsFirstAndLast(widget)) std::swap(found.front(), found.back());
  return found;
}

// In EFL's order: the object, its items, what it holds as a widget, then what else it owns through Eo. Whatever more
// a widget chooses to delete ends when EFL gets there.
void retireTree(Eo* object) {
  WeakQueue owned;
  owned.add(object);
  if (notices::awaitsHiding(object)) evas_object_hide(object);
  handles::retire(object);
  if (!owned.take() || efl_invalidating_get(object)) return;

  std::vector<Eo*> parts = heldBy(object);
  Eina_Iterator* children = efl_children_iterator_new(object);
  for (void* next = nullptr; children && eina_iterator_next(children, &next);) {
    auto* child = static_cast<Eo*>(next);
    if (!efl_isa(child, elm_widget_item_class_get())) parts.push_back(child);
    // There may be a million items, and nothing leads JavaScript to one that it has not seen.
    else if (handles::has(child)) owned.add(child);
  }
  eina_iterator_free(children);
  for (Eo* part : parts) owned.add(part);
  while (Eo* child = owned.take()) {
    // A del listener may have moved it to safety.
    if (!isGoing(child) && (holderOf(child) == object || efl_parent_get(child) == object)) retireTree(child);
  }
}

void deleteNow(Evas_Object* object) {
  const bulk::Freeze freeze(object);
  evas_object_del(object);
}

// The job comes before the next frame is drawn.
void finishSoon() {
  static Ecore_Job* job = nullptr;
  const auto run = [](void*) {
    job = nullptr;
    finish();
  };
  pending = true;
  if (!job) job = ecore_job_add(run, nullptr);
}

}  // namespace

void hold(Evas_Object* object) {
  if (!js::insideCallback() || isEnding(object)) return;
  evas_object_ref(object);
  held.add(object);
  finishSoon();
}

void deleteObject(Evas_Object* object) {
  if (isGoing(object) || !asked.insert(object).second) return;
  doomed.add(object);
  // Its holder may be asked to drop it meanwhile.
  hold(object);
  Evas* closing = handles::isWindow(object) ? evas_object_evas_get(object) : nullptr;
  WeakQueue hidden;
  hidden.add(object);
  evas_object_hide(object);
  if (hidden.take()) retireTree(object);
  if (closing) handles::forEachOnCanvas(closing, handles::retire);
  if (canFinish()) finishPending();
  else finishSoon();
}

bool canFinish() { return !js::insideCallback() && !finishing; }

void finishPending() {
  if (!canFinish()) return;
  const js::KeptFrame results;
  finishing = true;
  for (;;) {
    if (Eo* kept = held.take()) evas_object_unref(kept);
    else if (Eo* object = doomed.take()) deleteNow(object);
    else break;
  }
  finishing = pending = false;
  asked.clear();
  handles::forgetRetired();
  releaseKeptMemory();
}

}  // namespace node_efl::deferred
