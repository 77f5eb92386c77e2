#pragma once

namespace node_efl {

// For when none of EFL's frames is on the stack.
void releaseKeptMemory();

}  // namespace node_efl
