#include "symbols.h"

#include <dlfcn.h>

#include <algorithm>
#include <vector>

namespace node_efl::symbols {
namespace {

void* openAddon(int flags) {
  Dl_info self{};
  dladdr(reinterpret_cast<void*>(&find), &self);
  return dlopen(self.dli_fname, RTLD_LAZY | RTLD_NOLOAD | flags);
}

std::vector<void*>& libraries() {
  // A handle searches its library's dependencies too, so the addon's own covers all of EFL.
  static auto* opened = new std::vector<void*>{openAddon(RTLD_LOCAL)};
  return *opened;
}

}  // namespace

void* find(const char* name) {
  for (void* library : libraries()) {
    if (void* symbol = dlsym(library, name)) return symbol;
  }
  return nullptr;
}

// Evas makes its libraries global as it loads an engine. They would then come first for EFL's modules, and for every
// library that binds its symbols on first use.
void takePrecedence() { openAddon(RTLD_GLOBAL); }

const char* libraryAhead() {
  // Every other library of EFL needs Eina.
  constexpr char kOverridden[] = "eina_freeq_ptr_add";
  void* const first = dlsym(dlopen(nullptr, RTLD_LAZY), kOverridden);
  Dl_info place{};
  return first && first != find(kOverridden) && dladdr(first, &place) ? place.dli_fname : nullptr;
}

const char* open(const char* library) {
  auto& opened = libraries();
  void* handle = dlopen(library, RTLD_LAZY | RTLD_LOCAL);
  if (!handle) return dlerror();
  if (std::find(opened.begin(), opened.end(), handle) == opened.end()) opened.push_back(handle);
  return nullptr;
}

}  // namespace node_efl::symbols
