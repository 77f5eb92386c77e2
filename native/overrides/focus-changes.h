#pragma once

#include <Eo.h>

namespace node_efl {

// Whether it is losing the focus, or gaining it other than by a click on it. False inside the listeners that this calls.
bool isFocusPassing(const Eo* widget);

}  // namespace node_efl
