#include "shim.h"

// A part has no range until it has been given a value, so EFL clamps the first one to zero.
SHIM void shim_progressbar_part_value_set(Evas_Object* bar, const char* part, double value) {
  elm_progressbar_part_value_set(bar, part, value);
  elm_progressbar_part_value_set(bar, part, value);
}
