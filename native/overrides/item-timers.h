#pragma once

namespace node_efl {

// Takes an item's private data. Its widget still holds the timers, and will delete them.
void stopTimersOf(const void* data);

}  // namespace node_efl
