#pragma once

#include <Eo.h>

#include "log.h"

namespace node_efl {

// Eo looks an id up in a table, so any value may be asked about.
inline bool isLiveObject(const void* value) {
  const log::Silence silence;
  return efl_isa(static_cast<const Eo*>(value), EFL_OBJECT_CLASS);
}

// True from the start of its deletion.
inline bool isEnding(const Eo* object) { return efl_invalidating_get(object) || efl_invalidated_get(object); }

}  // namespace node_efl
