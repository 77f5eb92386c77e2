#include "asking.h"

#include <Elementary.h>

#include <map>

#include "live-object.h"

using node_efl::Asking;

namespace {

// With how many callbacks were running as each began. Never destroyed: process.exit() may run while EFL is on the stack.
auto& makingRows = *new std::map<const Evas_Object*, unsigned>;

Evas_Object* widgetAround(const Evas_Object* object) { return elm_object_widget_check(object) ? elm_object_parent_widget_get(object) : nullptr; }

bool liesWithin(const Evas_Object* object, const Evas_Object* holder, Evas_Object* (*up)(const Evas_Object*),
                Evas_Object* (*otherwise)(const Evas_Object*)) {
  while (object && object != holder && !efl_invalidated_get(object)) {
    const Evas_Object* next = up(object);
    object = next ? next : otherwise(object);
  }
  return object == holder;
}

// A widget deletes what it holds, a smart object its members, and any object those that were made for it.
bool goesWith(const Eo* object, const Evas_Object* holder) {
  for (; object; object = efl_parent_get(object)) {
    if (!efl_isa(object, EFL_CANVAS_OBJECT_CLASS)) continue;
    if (liesWithin(object, holder, evas_object_smart_parent_get, widgetAround)) return true;
    if (liesWithin(object, holder, widgetAround, evas_object_smart_parent_get)) return true;
  }
  return false;
}

}  // namespace

int Asking::workOf(const Evas_Object* widget) {
  int work = makingRows.count(widget) > 0 ? MakingRow : 0;
  for (const Asking* each = innermost_; widget && each; each = each->outer_) {
    if (each->widget_ == widget) work |= each->work_;
  }
  return work;
}

bool Asking::isInterrupted() const { return widget_ && callbacks_ < js::hooksRunning && isLiveObject(widget_); }

bool Asking::isInterruptedWithin(const Evas_Object* holder) {
  for (const Asking* each = innermost_; each; each = each->outer_) {
    if (each->isInterrupted() && goesWith(each->widget_, holder)) return true;
  }
  return false;
}

const Evas_Object* Asking::worker() { return innermost_ && innermost_->callbacks_ == js::hooksRunning ? innermost_->widget_ : nullptr; }

bool Asking::isResizing() {
  for (const Asking* each = innermost_; each && each->callbacks_ == js::hooksRunning; each = each->outer_) {
    if (each->work_ == Resized) return true;
  }
  return false;
}

bool Asking::isPlacingMemberOf(const Evas_Object* parent) {
  for (const Asking* each = innermost_; each; each = each->outer_) {
    if (!(each->work_ & (Resized | ShownOrHidden)) || each->widget_ == parent || !each->isInterrupted()) continue;
    if (efl_isa(each->widget_, EFL_CANVAS_OBJECT_CLASS) && evas_object_smart_parent_get(each->widget_) == parent) return true;
  }
  return false;
}

bool Asking::setMakingRow(const Evas_Object* list, bool isMaking) {
  if (isMaking) return makingRows.emplace(list, node_efl::js::hooksRunning).second;
  // What a callback has the list do meanwhile concerns other rows.
  const auto begun = makingRows.find(list);
  if (begun == makingRows.end() || begun->second < node_efl::js::hooksRunning) return false;
  makingRows.erase(begun);
  return true;
}

bool Asking::isAnyMakingRow() { return !makingRows.empty(); }
