// To cancel, Evas walks its list of touches and lifts each. A gesture layer that held events back then feeds them again,
// as a listener may, which frees touches under the walk. They are of what is being cancelled, so they are dropped.
#include <Evas.h>


#include "../scoped.h"
#include "override.h"

namespace {

const Evas* cancelling;

}  // namespace

#define UNLESS_CANCELLING(name, parameters, arguments) \
  OVERRIDE void name parameters {                      \
    static auto* const original = ORIGINAL(name);      \
    if (canvas != cancelling) original arguments;      \
  }

#define BUTTON(name) \
  UNLESS_CANCELLING(name, (Evas * canvas, int button, Evas_Button_Flags flags, unsigned time, const void* data), (canvas, button, flags, time, data))

#define FINGER(name)                                                                                                                  \
  UNLESS_CANCELLING(name,                                                                                                             \
                    (Evas * canvas, int finger, int x, int y, double radius, double radiusX, double radiusY, double pressure,         \
                     double angle, double exactX, double exactY, Evas_Button_Flags flags, unsigned time, const void* data),           \
                    (canvas, finger, x, y, radius, radiusX, radiusY, pressure, angle, exactX, exactY, flags, time, data))

BUTTON(evas_event_feed_mouse_down)
BUTTON(evas_event_feed_mouse_up)
FINGER(evas_event_feed_multi_down)
FINGER(evas_event_feed_multi_up)
FINGER(evas_event_input_multi_down)
FINGER(evas_event_input_multi_up)

OVERRIDE void evas_event_feed_mouse_cancel(Evas* canvas, unsigned time, const void* data) {
  static auto* const original = ORIGINAL(evas_event_feed_mouse_cancel);
  if (canvas == cancelling) return;
  const node_efl::Scoped scope(cancelling, canvas);
  original(canvas, time, data);
}
