#include <cstdlib>
#include <cstring>
#include <string>

#include "../class-name.h"
#include "deleting.h"
#include "shim.h"

extern "C" const Efl_Class* efl_ui_check_class_get();

// The theme gives each day a fixed width and leaves it out of the least size, so the days would overflow.
SHIM Evas_Object* shim_dayselector_add(Evas_Object* parent) {
  constexpr int kDayWidth = 48, kDayHeight = 32;
  Evas_Object* days = elm_dayselector_add(parent);
  if (days) efl_gfx_hint_size_min_set(days, Eina_Size2D{ELM_SCALE_SIZE(7 * kDayWidth), ELM_SCALE_SIZE(kDayHeight)});
  return days;
}

// As EFL replaces a day, it drops the day's item from its list and frees its style, and then goes on using both.
void node_efl::vacateDay(Evas_Object* widget, const char* part, Evas_Object* content) {
  if (!part || !*part || !hasClass(widget, "Elm.Dayselector") || !efl_isa(content, efl_ui_check_class_get())) return;
  const int day = std::atoi(part + std::strlen(part) - 1);
  if (day >= ELM_DAYSELECTOR_MAX) return;
  const std::string place = std::to_string((ELM_DAYSELECTOR_MAX - elm_dayselector_week_start_get(widget) + day) % ELM_DAYSELECTOR_MAX);
  for (const char* prefix : {"elm.swallow.day", "day"}) {
    Evas_Object* old = edje_object_part_swallow_get(elm_layout_edje_get(widget), (prefix + place).c_str());
    if (old && old != content) evas_object_del(old);
  }
}
