// Evas sends a pointer event down a copy of its list of objects. If a listener has one of them deleted, as a new theme
// does, Evas still enters it in the pointer's table, and reads it there when the window closes.
#include <Evas.h>

#include "override.h"

OVERRIDE void efl_input_device_grab_register(Eo* pointer, Eo* object, void* grab) {
  static auto* const original = ORIGINAL(efl_input_device_grab_register);
  if (!isEfl126() || !efl_invalidated_get(object)) original(pointer, object, grab);
}
