// Keeps a transit's clock and its deletion sound.
#include <algorithm>

#include "shim.h"

namespace {

// EFL divides by the duration, and 0 would put NaN in every effect.
constexpr double kInstant = 1e-9;

}  // namespace

SHIM void shim_transit_duration_set(Elm_Transit* transit, double seconds) {
  elm_transit_duration_set(transit, std::max(seconds, kInstant));
}

SHIM double shim_transit_duration_get(Elm_Transit* transit) {
  const double seconds = elm_transit_duration_get(transit);
  return seconds > kInstant ? seconds : 0;
}

SHIM Elm_Transit* shim_transit_add() {
  Elm_Transit* transit = elm_transit_add();
  if (transit) shim_transit_duration_set(transit, 0);
  return transit;
}

SHIM void shim_transit_del_later(Elm_Transit* transit) {
  while (const Eina_List* next = elm_transit_chain_transits_get(transit)) {
    elm_transit_chain_transit_del(transit, static_cast<Elm_Transit*>(next->data));
  }
  const auto remove = [](void* doomed) {
    elm_transit_del_cb_set(static_cast<Elm_Transit*>(doomed), nullptr, nullptr);
    elm_transit_del(static_cast<Elm_Transit*>(doomed));
  };
  const auto cancel = [](void* job, Elm_Transit*) { ecore_job_del(static_cast<Ecore_Job*>(job)); };
  elm_transit_del_cb_set(transit, cancel, ecore_job_add(remove, transit));
}
