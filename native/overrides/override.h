// The loader looks in this addon before it looks in EFL. So EFL calls a function that is marked OVERRIDE in place of
// its own of that name, which ORIGINAL gives.
#pragma once

#include <Eina.h>
#include <dlfcn.h>

#include <cstring>

#define OVERRIDE extern "C" __attribute__((visibility("default")))
#define ORIGINAL(name) reinterpret_cast<decltype(&name)>(dlsym(RTLD_NEXT, #name))

// An override that reads a private struct, or relies on who calls it, passes straight through on any other version.
inline bool isEfl126() { return eina_version->major == 1 && eina_version->minor == 26; }

inline bool isInLibrary(const void* code, const char* name) {
  Dl_info place;
  return dladdr(code, &place) && std::strstr(place.dli_fname, name);
}
