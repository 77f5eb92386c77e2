// While one future of a chain is called, Eina still points at the next. That one is freed if the call cancels it, as
// when a file selector's model goes with its last listing.
#include <Eina.h>

#include <cerrno>
#include <utility>

#include "override.h"

namespace {

// Eina's private record.
struct Future {
  Eina_Promise* promise;
  Future* next;
  Future* previous;
  Eina_Future_Cb callback;
  void* data;
  Eina_Future** storage;
  void* scheduled;
};

bool isBeingCalled(const Future* future) { return reinterpret_cast<uintptr_t>(future->callback) == 1; }

// Eina frees a future that has no callback when it comes to it.
void cancelInPlace(Future* first) {
  Eina_Value error = eina_value_error_init(ECANCELED);
  for (Future* future = first; future; future = future->next) {
    const Eina_Future_Cb callback = std::exchange(future->callback, nullptr);
    if (future->storage) *std::exchange(future->storage, nullptr) = nullptr;
    if (!callback) continue;
    Eina_Value result = callback(future->data, error, reinterpret_cast<Eina_Future*>(future));
    if (result.type && result.type != error.type) eina_value_flush(&result);
  }
}

}  // namespace

OVERRIDE void eina_future_cancel(Eina_Future* future) {
  static auto* const original = ORIGINAL(eina_future_cancel);
  auto* first = reinterpret_cast<Future*>(future);
  if (!first || !isEfl126() || isBeingCalled(first)) return original(future);
  while (first->previous) first = first->previous;
  // Only the rest of a chain that is being called has neither.
  if (first->promise || first->scheduled || isBeingCalled(first)) return original(future);
  cancelInPlace(first);
}
