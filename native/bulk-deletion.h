// Each widget that goes makes Evas visit every object that was deleted since the last frame, unless the canvas's events
// are frozen. So deleting a container takes quadratic time. EFL's own lists freeze the canvas to clear themselves.
#pragma once

#include <Evas.h>

namespace node_efl::bulk {

// Freezes the canvas for as long as it lives, if `container` holds much and the focus is elsewhere.
class Freeze {
 public:
  explicit Freeze(Evas_Object* container);
  Freeze(const Freeze&) = delete;
  ~Freeze();

 private:
  bool froze_ = false;
};

extern Evas* frozen;
void thawFrozen();
// JavaScript never finds the canvas frozen, which would lose the events that it sends: its first call ends the freeze.
inline void thaw() {
  if (frozen) thawFrozen();
}

}  // namespace node_efl::bulk
