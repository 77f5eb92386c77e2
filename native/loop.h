// Runs Ecore's main loop inside libuv's.
#pragma once

#include <cstdint>

namespace node_efl::loop {

void start();

extern bool changed;
// Gives Ecore a turn before Node next sleeps.
inline void noteChange() { changed = true; }

extern bool clockIsStale;
void updateClock();

// JavaScript is about to call EFL.
inline void noteCall() {
  if (clockIsStale) updateClock();
  noteChange();
}

// Whether waiting for EFL's events keeps the process alive.
void keepAlive(bool keep);

uint64_t iterations();

}  // namespace node_efl::loop
