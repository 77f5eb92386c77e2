// Eina 1.26 goes on using a promise that was cancelled, if it stands for other futures. A file selector cancels such
// promises whenever it is deleted, or lists again, before a listing has ended.
#include "eina-futures.h"

#include <Ecore.h>
#include <Efl_Core.h>

#include <vector>

#include "override.h"

namespace {

struct Wait {
  // Eina clears each as it ends.
  std::vector<Eina_Future*> pending;
  Eina_Promise* promise = nullptr;
  // Eina's wait, and a cancellation while it runs.
  int users = 1;

  void release() {
    if (--users == 0) delete this;
  }
};

Eina_Value passOn(void*, const Eina_Value value, const Eina_Future*) { return value; }

Eina_Value finish(void* data, const Eina_Value values, const Eina_Future*) {
  auto* wait = static_cast<Wait*>(data);
  if (wait->promise) eina_promise_resolve(wait->promise, eina_value_reference_copy(&values));
  wait->release();
  return values;
}

void cancel(void* data, const Eina_Promise*) {
  auto* wait = static_cast<Wait*>(data);
  wait->promise = nullptr;
  wait->users++;
  for (Eina_Future* future : wait->pending) {
    if (future) eina_future_cancel(future);
  }
  wait->release();
}

// Gives a promise of what `future` ends with.
Eina_Promise* promiseOf(Eina_Future* future, Wait* wait) {
  wait->promise = eina_promise_new(efl_loop_future_scheduler_get(efl_main_loop_get()), cancel, wait);
  eina_future_then_from_desc(future, {finish, wait, nullptr});
  return wait->promise;
}

}  // namespace

Eina_Future* node_efl::shielded(Eina_Future* future) { return eina_future_new(promiseOf(future, new Wait)); }

OVERRIDE Eina_Value eina_future_as_value(Eina_Future* future) {
  static auto* const original = ORIGINAL(eina_future_as_value);
  return future && eina_main_loop_is() ? eina_promise_as_value(promiseOf(future, new Wait)) : original(future);
}

// A cancellation goes to the futures one by one, and Eina's own wait ends as if they had failed.
OVERRIDE Eina_Promise* eina_promise_all_array(Eina_Future* futures[]) {
  static auto* const original = ORIGINAL(eina_promise_all_array);
  size_t count = 0;
  while (futures && futures[count] && futures[count] != EINA_FUTURE_SENTINEL) count++;
  if (count == 0 || !futures[count] || !eina_main_loop_is()) return original(futures);

  auto* wait = new Wait{std::vector<Eina_Future*>(count)};
  std::vector<Eina_Future*> watched(count + 1, static_cast<Eina_Future*>(EINA_FUTURE_SENTINEL));
  for (size_t index = 0; index < count; index++) {
    watched[index] = eina_future_then_from_desc(futures[index], {passOn, nullptr, &wait->pending[index]});
  }
  Eina_Promise* all = original(watched.data());
  if (!all) return wait->release(), nullptr;
  return promiseOf(eina_future_new(all), wait);
}
