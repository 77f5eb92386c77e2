// Runs Ecore's main loop inside libuv's.
#pragma once

#include <cstdint>

namespace node_efl::loop {

void start();

extern bool changed;
// JavaScript called EFL, so Ecore gets a turn before Node next sleeps.
inline void noteChange() { changed = true; }

// Whether waiting for EFL's events keeps the process alive.
void keepAlive(bool keep);

uint64_t iterations();

}  // namespace node_efl::loop
