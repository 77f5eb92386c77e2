// A window that deletes itself on a request to close keeps a pointer into that request's stack frame, and writes through it
// as it ends. If a reference puts its end off, as a listener's own deletion does, that overwrites some other frame.
#include "window-closing.h"

#include <algorithm>
#include <cstdint>

#include "../handles.h"
#include "override.h"

extern "C" const Efl_Class* efl_ui_win_class_get();

namespace {

// Where its private data has the pointer depends on how EFL was built. Nothing else in there points at the stack.
constexpr size_t kWordsSearched = 64;
// The request's frame lies just above this one.
constexpr uintptr_t kNearby = 8192;

}  // namespace

void node_efl::forgetCloseRequest(Evas_Object* object) {
  if (!isEfl126() || !handles::isWindow(object)) return;
  auto* words = static_cast<uintptr_t*>(efl_data_scope_get(object, efl_ui_win_class_get()));
  const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  if (words) std::replace_if(words, words + kWordsSearched, [&](uintptr_t word) { return word - here < kNearby; }, 0);
}
