// Listeners run while an object takes new text. If one gives it other text then, something is freed twice. So the other
// text waits until the first is in.
#include <Elementary.h>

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
  const char* part;
  Change* outer;
  std::optional<std::string> next;
};

Change* innermost = nullptr;

Change* changeUnderWay(Eo* object, const char* part) {
  Change* change = innermost;
  while (change && (change->object != object || !eina_streq(change->part, part))) change = change->outer;
  return change;
}

template <class Set>
void setInTurn(Eo* object, const char* part, const char* text, Set set) {
  Change change{object, part, innermost, {}};
  innermost = &change;
  set(text);
  for (int round = 0; change.next && round < kMaxRounds; round++) set(std::exchange(change.next, {})->c_str());
  innermost = change.outer;
}

}  // namespace

// A text object is resized, which may send `mouse,out`.
OVERRIDE void efl_text_set(Eo* object, const char* text) {
  static auto* const original = ORIGINAL(efl_text_set);
  Change* first = changeUnderWay(object, nullptr);
  if (first && node_efl::hasClass(object, "Evas.Text")) first->next = text ? text : "";
  else setInTurn(object, nullptr, text, [=](const char* each) { original(object, each); });
}

// A layout takes its pending signals, such as a click, as its main text changes. Only an empty text frees anything.
OVERRIDE Eina_Bool elm_layout_text_set(Eo* layout, const char* part, const char* text) {
  static auto* const original = ORIGINAL(elm_layout_text_set);
  const char* name = !part || eina_streq(part, "default") ? "elm.text" : part;
  if (Change* first = changeUnderWay(layout, name); first && !node_efl::hasClass(layout, "Elm.Entry")) {
    first->next.reset();
    if (text && *text) return original(layout, part, text);
    first->next = "";
    return EINA_TRUE;
  }
  Eina_Bool done = EINA_FALSE;
  setInTurn(layout, name, text, [&](const char* each) { done |= original(layout, part, each); });
  return done;
}
