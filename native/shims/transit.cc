// Keeps a transit's clock sound.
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
