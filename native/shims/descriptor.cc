// Waits for an input device. Node can read one only from a thread, which would then hold up its exit.
#include <unordered_map>

#include "../log.h"
#include "shim.h"

namespace {

struct Watch {
  Ecore_Cb callback;
  Ecore_Fd_Handler* handler;
};

auto& watches = *new std::unordered_map<void*, Watch>;

Eina_Bool onReady(void* data, Ecore_Fd_Handler*) {
  const auto watch = watches.find(data);
  if (watch != watches.end()) watch->second.callback(data);
  return ECORE_CALLBACK_RENEW;
}

}  // namespace

SHIM Eina_Bool shim_descriptor_watch(int fd, Ecore_Cb callback, void* data) {
  const auto flags = static_cast<Ecore_Fd_Handler_Flags>(ECORE_FD_READ | ECORE_FD_ERROR);
  Ecore_Fd_Handler* handler = node_efl::log::quietly([&] { return ecore_main_fd_handler_add(fd, flags, onReady, data, nullptr, nullptr); });
  if (handler) watches[data] = {callback, handler};
  return handler != nullptr;
}

SHIM void shim_descriptor_unwatch(Ecore_Cb, void* data) {
  if (auto watch = watches.extract(data)) ecore_main_fd_handler_del(watch.mapped().handler);
}
