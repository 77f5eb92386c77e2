#pragma once

namespace node_efl {

// Makes the main thread's stack deep enough for EFL, which copies whole strings onto it.
void deepenStack();

}  // namespace node_efl
