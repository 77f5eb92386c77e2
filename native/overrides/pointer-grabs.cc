// Evas sends a pointer event down a copy of its list of objects. If a listener has one of them deleted, as a new theme
// does, Evas still enters it in the pointer's table, and reads it there when the window closes. As the pointer leaves the
// window, Evas also writes to that object's record, which is freed. So the record goes afterwards.
#include <Evas.h>

#include <utility>
#include <vector>

#include "override.h"

namespace {

// The start of Evas's private record of a pointer's hold on an object.
struct Grab {
  Eina_Inlist siblings;
  void *object, *pointer;
  int mode, buttons;
  Eina_Bool isUnderPointer;
};

struct Ending {
  Eo *pointer, *object;
  Grab* grab;
};

std::vector<Ending>* endsThatWait = nullptr;

}  // namespace

OVERRIDE void efl_input_device_grab_register(Eo* pointer, Eo* object, void* grab) {
  static auto* const original = ORIGINAL(efl_input_device_grab_register);
  if (!isEfl126() || !efl_invalidated_get(object)) original(pointer, object, grab);
}

OVERRIDE void efl_input_device_grab_unregister(Eo* pointer, Eo* object, Grab* grab) {
  static auto* const original = ORIGINAL(efl_input_device_grab_unregister);
  // Only then does Evas take it off the list of what is under the pointer, where nested events may have left it.
  if (grab && isEfl126()) grab->isUnderPointer = EINA_TRUE;
  if (endsThatWait) endsThatWait->push_back({pointer, object, grab});
  else original(pointer, object, grab);
}

OVERRIDE void evas_event_feed_mouse_out(Evas* canvas, unsigned time, const void* data) {
  static auto* const original = ORIGINAL(evas_event_feed_mouse_out);
  if (endsThatWait || !isEfl126()) return original(canvas, time, data);
  std::vector<Ending> endings;
  endsThatWait = &endings;
  original(canvas, time, data);
  endsThatWait = nullptr;
  for (const auto& [pointer, object, grab] : endings) {
    // Evas has dropped every hold by now, and would subtract this one again.
    grab->buttons = 0;
    efl_input_device_grab_unregister(pointer, object, grab);
  }
}
