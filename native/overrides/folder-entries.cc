// A folder's model adds a weak reference to an entry each time that it is asked for it, all from one place, and removes
// one. The others write to that place after it is freed.
#include <Eo.h>

#include "../class-name.h"
#include "../log.h"
#include "override.h"

OVERRIDE void efl_wref_add(Eo* object, Efl_Object** place) {
  static auto* const original = ORIGINAL(efl_wref_add);
  if (object && *place == object && node_efl::hasClass(object, "Efl.Io.Model")) {
    // The first time, there is none.
    const node_efl::log::Silence silence;
    efl_wref_del(object, place);
  }
  original(object, place);
}
