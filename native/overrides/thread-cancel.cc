// Ecore cancels a task by the id of its thread, which may have ended and lost its stack. Only a thread that has said it
// can be cancelled would notice, so only those are, while they live.
#include <Eina.h>

#include <mutex>
#include <unordered_set>

#include "override.h"

namespace {

// Never destroyed: threads outlive exit().
auto& lock = *new std::mutex;
auto& cancellable = *new std::unordered_set<Eina_Thread>;

struct Listing {
  Listing() {
    const std::lock_guard guard(lock);
    cancellable.insert(eina_thread_self());
  }
  ~Listing() {
    const std::lock_guard guard(lock);
    cancellable.erase(eina_thread_self());
  }
};

}  // namespace

OVERRIDE Eina_Bool eina_thread_cancellable_set(Eina_Bool allowed, Eina_Bool* wasAllowed) {
  static auto* const original = ORIGINAL(eina_thread_cancellable_set);
  if (allowed) {
    thread_local const Listing listing;
  }
  return original(allowed, wasAllowed);
}

OVERRIDE Eina_Bool eina_thread_cancel(Eina_Thread thread) {
  static auto* const original = ORIGINAL(eina_thread_cancel);
  const std::lock_guard guard(lock);
  return cancellable.count(thread) > 0 && original(thread);
}
