// How deep objects lie in each other. EFL lays out, draws and deletes a tree by recursion.
#include <algorithm>
#include <vector>

#include "../class-name.h"
#include "../handles.h"
#include "../overrides/override.h"
#include "../symbols.h"
#include "shim.h"

namespace {

bool isWidget(const Eo* object) { return elm_object_widget_check(object); }

// These two are as in lib/guards/tree.ts, which the fallback uses too.
Evas_Object* holderOf(const Evas_Object* object) {
  if (Evas_Object* holder = evas_object_smart_parent_get(object)) return holder;
  return isWidget(object) ? elm_object_parent_widget_get(object) : nullptr;
}

Evas_Object* ownerOf(const Evas_Object* object) {
  Evas_Object* widget = elm_object_parent_widget_get(object);
  return widget ? widget : evas_object_smart_parent_get(object);
}

bool leadsTo(const Eo* from, Eo* (*up)(const Eo*), const Eo* goal) {
  while (from && from != goal) from = up(from);
  return from != nullptr;
}

// EFL's getter gives the widget that the notify is packed in.
const Eo* coveredBy(const Eo* notify) {
  struct Start {
    Eo *frame, *content, *parent;
  };
  return isEfl126() ? static_cast<Start*>(efl_data_scope_get(notify, efl_class_get(notify)))->parent : nullptr;
}

// What moves an overlay, besides its holder.
const Eo* leaderOf(const Eo* object) {
  if (node_efl::hasClass(object, "Elm.Hover")) return elm_hover_target_get(object);
  return node_efl::hasClass(object, "Elm.Notify") ? coveredBy(object) : nullptr;
}

bool movesWith(const Eo* object, const Eo* other) {
  std::vector<const Eo*> leaders;
  for (size_t next = 0;; object = leaders[next++]) {
    for (; object; object = holderOf(object)) {
      if (object == other) return true;
      const Eo* leader = leaderOf(object);
      if (leader && std::find(leaders.begin(), leaders.end(), leader) == leaders.end()) leaders.push_back(leader);
    }
    if (next == leaders.size()) return false;
  }
}

// As dependsOn in lib/guards/canvas.ts. Any mask counts, since it may have a source.
bool mayBeClippedBy(const Eo* object, const Eo* other) {
  for (const Eo* clip = evas_object_clip_get(object); clip; clip = evas_object_clip_get(clip)) {
    if (!efl_isa(clip, EFL_CANVAS_RECTANGLE_CLASS) || leadsTo(clip, evas_object_smart_parent_get, other)) return true;
  }
  return false;
}

// As MAX_SCROLLERS in lib/guards/nesting.ts.
constexpr int kMaxScrollers = 8;

int oneEach(const Eo*) { return 1; }

int oneIfScrolling(const Eo* object) {
  static auto* const scrollable = node_efl::symbols::findAs<const Efl_Class*()>("elm_interface_scrollable_mixin_get");
  return scrollable && efl_isa(object, scrollable());
}

// The most that a path from `object` down counts for, followed no further than `limit`.
template <int (*countOf)(const Eo*)>
int height(Evas_Object* object, int limit) {
  const int own = countOf(object);
  if (own >= limit || !efl_isa(object, EFL_CANVAS_GROUP_CLASS)) return own;
  int below = 0;
  auto measure = [&](Eina_Iterator* children, auto isHeld) {
    void* child = nullptr;
    while (children && below < limit - own && eina_iterator_next(children, &child)) {
      if (isHeld(static_cast<Eo*>(child))) below = std::max(below, height<countOf>(static_cast<Eo*>(child), limit - own));
    }
    if (children) eina_iterator_free(children);
  };
  measure(evas_object_smart_iterator_new(object), [](Eo*) { return true; });
  // Widgets that were made with this parent, and are packed nowhere.
  measure(efl_children_iterator_new(object), [&](Eo* child) {
    return isWidget(child) && !evas_object_smart_parent_get(child) && holderOf(child) == object;
  });
  return below + own;
}

// The same for a path from the window, through `container`, and down `child`.
template <int (*countOf)(const Eo*)>
int depth(Evas_Object* container, Evas_Object* child, int limit) {
  int above = 0;
  for (Evas_Object* at = container; at && above <= limit; at = holderOf(at)) above += countOf(at);
  return above + (child ? height<countOf>(child, limit - above + 1) : 1);
}

}  // namespace

// Whether `child`, or a new object if it is NULL, would reach below level `limit` inside `container`, or below too many
// scrollers. Each of those moves its content three times for one move of its own, and takes at least three levels.
SHIM Eina_Bool shim_nests_too_deep(Evas_Object* container, Evas_Object* child, int limit) {
  const int levels = depth<oneEach>(container, child, limit);
  if (levels > limit) return true;
  return child && levels > 3 * kMaxScrollers && depth<oneIfScrolling>(container, child, kMaxScrollers) > kMaxScrollers;
}

// An object stays the Eo child of the widget that it was made with, wherever it is packed. If `child` is such a widget
// above `container`, EFL would make each the other's parent.
SHIM void shim_untie_parents(Evas_Object* container, Evas_Object* child) {
  for (Eo* at = container; at; at = efl_parent_get(at)) {
    if (efl_parent_get(at) == child) return efl_parent_set(at, evas_object_evas_get(container));
  }
}

SHIM Eina_Bool shim_moves_with(Evas_Object* object, Evas_Object* other) { return movesWith(object, other); }

// True of an object that is packed nowhere, on the same canvas, in no way above `container` or clipping it, and not too tall for it.
SHIM Eina_Bool shim_is_plainly_adoptable(Evas_Object* container, Evas_Object* child, int limit) {
  if (evas_object_smart_parent_get(child) || node_efl::handles::isWindow(child)) return false;
  if (evas_object_evas_get(child) != evas_object_evas_get(container)) return false;
  if (leadsTo(container, ownerOf, child) || movesWith(container, child) || leadsTo(container, efl_parent_get, child)) return false;
  return !mayBeClippedBy(container, child) && !shim_nests_too_deep(container, child, limit);
}
