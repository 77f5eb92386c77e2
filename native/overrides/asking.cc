#include "asking.h"

#include <map>
#include <utility>

#include "../js.h"

using node_efl::Asking;

namespace {

const Asking* innermost = nullptr;
// With how many callbacks were running as each began. Never destroyed: process.exit() may run while EFL is on the stack.
auto& makingRows = *new std::map<const Evas_Object*, unsigned>;

}  // namespace

Asking::Asking(const Evas_Object* widget, Work work) : widget_(widget), work_(work), outer_(std::exchange(innermost, this)) {}

Asking::~Asking() { innermost = outer_; }

int Asking::workOf(const Evas_Object* widget) {
  int work = makingRows.count(widget) > 0 ? MakingRow : 0;
  for (const Asking* each = innermost; widget && each; each = each->outer_) {
    if (each->widget_ == widget) work |= each->work_;
  }
  return work;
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
