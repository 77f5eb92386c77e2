// Runs the JavaScript behind a C callback. runCallback itself is declared in thunks.h.
#pragma once

#include <node_api.h>

#include <cstddef>

namespace node_efl {

// The running callback's `event_info`, as a value of that type. Null when it has none.
napi_value readPayload(size_t typeIndex);

}  // namespace node_efl
