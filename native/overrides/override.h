// The loader looks in this addon first for the symbols of the libraries that it brought in. So EFL calls a function
// that is marked OVERRIDE in place of its own of that name, which ORIGINAL gives.
#pragma once

#include <dlfcn.h>

#define OVERRIDE extern "C" __attribute__((visibility("default")))
#define ORIGINAL(name) reinterpret_cast<decltype(&name)>(dlsym(RTLD_NEXT, #name))
