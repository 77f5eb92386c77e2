#include "shim.h"

// The theme gives each day a fixed width and leaves it out of the least size, so the days would overflow.
SHIM Evas_Object* shim_dayselector_add(Evas_Object* parent) {
  constexpr int kDayWidth = 48, kDayHeight = 32;
  Evas_Object* days = elm_dayselector_add(parent);
  if (days) efl_gfx_hint_size_min_set(days, Eina_Size2D{ELM_SCALE_SIZE(7 * kDayWidth), ELM_SCALE_SIZE(kDayHeight)});
  return days;
}
