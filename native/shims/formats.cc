// Callbacks that turn a number or a month into text. EFL's own setters take no data, or free the wrong data.
#include <iterator>
#include <map>

#include "../log.h"
#include "shim.h"

// From Efl_Ui.h, which is slow to compile.
extern "C" void efl_ui_format_func_set(Eo* object, void* data,
                                       Eina_Bool (*format)(void*, Eina_Strbuf*, Eina_Value), Eina_Free_Cb release);

namespace {

// Each gives text for the caller to free. All callbacks of one type share one C function.
using NumberFormat = char* (*)(double value, void* data);
using MonthFormat = char* (*)(struct tm* month, void* data);
NumberFormat numberFormat = nullptr;
MonthFormat monthFormat = nullptr;

Eina_Bool append(Eina_Strbuf* to, char* text) {
  if (text) eina_strbuf_append(to, text);
  free(text);
  return EINA_TRUE;
}

Eina_Bool formatValue(void* data, Eina_Strbuf* to, Eina_Value value) {
  double number = 0;
  eina_value_double_convert(&value, &number);
  return append(to, numberFormat(number, data));
}

struct Progress {
  Evas_Object* bar;
  void* data;
};

// The value that EFL passes is a percentage.
Eina_Bool formatProgress(void* data, Eina_Strbuf* to, Eina_Value) {
  const Progress progress = *static_cast<Progress*>(data);
  return append(to, numberFormat(elm_progressbar_value_get(progress.bar), progress.data));
}

Eina_Bool formatNothing(void*, Eina_Strbuf*, Eina_Value) { return EINA_TRUE; }

// Each calendar's data, by the address of its private state, within which lies the month that it passes.
std::map<const void*, void*> calendars;

const void* stateOf(Evas_Object* calendar) { return efl_data_scope_get(calendar, efl_class_get(calendar)); }

char* formatMonth(struct tm* month) {
  const auto next = calendars.upper_bound(month);
  void* data = next == calendars.begin() ? nullptr : std::prev(next)->second;
  return data ? monthFormat(month, data) : eina_strftime("%B %Y", month);
}

void forgetCalendar(void* state, Evas*, Evas_Object*, void*) { calendars.erase(state); }

}  // namespace

SHIM void shim_slider_units_format_function_set(Evas_Object* slider, NumberFormat format, void* data) {
  if (format) numberFormat = format;
  efl_ui_format_func_set(slider, data, format ? formatValue : nullptr, nullptr);
}

// Given NULL, EFL shows six decimals instead of hiding the units.
SHIM void shim_slider_unit_format_set(Evas_Object* slider, const char* format) {
  elm_slider_unit_format_set(slider, format);
  if (!format) efl_ui_format_func_set(slider, nullptr, nullptr, nullptr);
}

// EFL hands the units' data to the indicator's free function: ours has none, and its own only complains.
SHIM void shim_slider_indicator_format_function_set(Evas_Object* slider, NumberFormat format, void* data) {
  if (format) numberFormat = format;
  node_efl::log::quietly([&] { efl_ui_format_func_set(efl_part(slider, "indicator"), data, format ? formatValue : formatNothing, nullptr); });
}

SHIM void shim_progressbar_unit_format_function_set(Evas_Object* bar, NumberFormat format, void* data) {
  if (!format) return efl_ui_format_func_set(bar, nullptr, formatNothing, nullptr);
  numberFormat = format;
  efl_ui_format_func_set(bar, new Progress{bar, data}, formatProgress,
                         [](void* progress) { delete static_cast<Progress*>(progress); });
}

SHIM void shim_progressbar_unit_format_set(Evas_Object* bar, const char* format) {
  elm_progressbar_unit_format_set(bar, format);
  if (!format) efl_ui_format_func_set(bar, nullptr, formatNothing, nullptr);
}

SHIM void shim_calendar_format_function_set(Evas_Object* calendar, MonthFormat format, void* data) {
  if (format) monthFormat = format;
  const void* state = stateOf(calendar);
  if (calendars.insert_or_assign(state, format ? data : nullptr).second) {
    evas_object_event_callback_add(calendar, EVAS_CALLBACK_FREE, forgetCalendar, state);
  }
  elm_calendar_format_function_set(calendar, formatMonth);
  evas_object_smart_changed(calendar);
}
