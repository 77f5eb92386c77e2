#pragma once

#include <Eo.h>

namespace node_efl {

// For an item that is being deleted.
void stopTimersOf(const Eo* item);

}  // namespace node_efl
