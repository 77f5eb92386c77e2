// A text object is resized while it takes new text, which sends `resize` and may send `mouse,out`. If a listener gives
// it other text then, Evas frees the first twice. So the other text waits until the first is in.
#include <Evas.h>

#include <optional>
#include <string>
#include <utility>

#include "../class-name.h"
#include "override.h"

namespace {

// A listener that changes the text each time would never let it rest.
constexpr int kMaxRounds = 100;

struct Change {
  Eo* object;
  Change* outer;
  std::optional<std::string> next;
};

Change* innermost = nullptr;

Change* changeUnderWay(Eo* object) {
  Change* change = innermost;
  while (change && change->object != object) change = change->outer;
  return change && node_efl::hasClass(object, "Evas.Text") ? change : nullptr;
}

}  // namespace

OVERRIDE void efl_text_set(Eo* object, const char* text) {
  static auto* const original = ORIGINAL(efl_text_set);
  if (Change* first = changeUnderWay(object)) return void(first->next = text ? text : "");
  Change change{object, innermost, {}};
  innermost = &change;
  original(object, text);
  for (int round = 0; change.next && round < kMaxRounds; round++) original(object, std::exchange(change.next, {})->c_str());
  innermost = change.outer;
}
