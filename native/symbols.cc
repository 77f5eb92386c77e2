#include "symbols.h"

#include <dlfcn.h>

#include <algorithm>
#include <vector>

namespace node_efl::symbols {
namespace {

std::vector<void*>& libraries() {
  static auto* opened = [] {
    // A handle searches its library's dependencies too, so the addon's own covers all of EFL.
    Dl_info self{};
    dladdr(reinterpret_cast<void*>(&find), &self);
    return new std::vector<void*>{dlopen(self.dli_fname, RTLD_LAZY | RTLD_NOLOAD)};
  }();
  return *opened;
}

}  // namespace

void* find(const char* name) {
  for (void* library : libraries()) {
    if (void* symbol = dlsym(library, name)) return symbol;
  }
  return nullptr;
}

const char* open(const char* library) {
  auto& opened = libraries();
  void* handle = dlopen(library, RTLD_LAZY | RTLD_LOCAL);
  if (!handle) return dlerror();
  if (std::find(opened.begin(), opened.end(), handle) == opened.end()) opened.push_back(handle);
  return nullptr;
}

}  // namespace node_efl::symbols
