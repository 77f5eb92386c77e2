#pragma once

namespace node_efl {

// Whether a widget is having its theme's pending signals delivered, in the middle of its work. False inside a callback.
bool isFlushingSignals();

}  // namespace node_efl
