// A shim is a plain C function for what the description cannot say about one of EFL's.
// The description calls it like any other, through @symbol(shim_...).
#pragma once

#include <Elementary.h>

#define SHIM extern "C" __attribute__((visibility("default")))
