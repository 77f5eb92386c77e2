// EFL 1.26 builds a datetime on a running clock whose fields the theme never shows, and nothing can change.
// This stops the clock, shows the fields, and lets the user turn the wheel over one or pick from a list.
#include <algorithm>
#include <cstdint>
#include <string>

#include "../class-name.h"
#include "../symbols.h"
#include "datetime.h"

namespace {

// In the order of EFL's field types. The weekday and AM/PM follow them.
constexpr int tm::*kFields[] = {&tm::tm_year, &tm::tm_mon, &tm::tm_mday, &tm::tm_hour, &tm::tm_min, &tm::tm_sec};
constexpr int kSeconds = 5;
constexpr int kMostChoicesEachWay = 100;
constexpr int kFieldHeight = 28;
constexpr int kListWidth = 120;
constexpr int kListHeight = 160;

int typeOf(const Evas_Object* field) {
  return static_cast<int>(reinterpret_cast<intptr_t>(evas_object_data_get(field, "_field_type")));
}

tm valueOf(Evas_Object* datetime) {
  tm value{};
  elm_datetime_value_get(datetime, &value);
  return value;
}

// Noon of that day, with its weekday. Day 0 is the last of the month before.
tm noonOf(int year, int month, int day) {
  tm time{};
  time.tm_year = year;
  time.tm_mon = month;
  time.tm_mday = day;
  time.tm_hour = 12;
  timegm(&time);
  return time;
}

int lastDay(const tm& time) { return noonOf(time.tm_year, time.tm_mon + 1, 0).tm_mday; }

std::pair<int, int> limitsOf(Evas_Object* datetime, int type) {
  int low = 0, high = 59;
  if (type != kSeconds) elm_datetime_field_limit_get(datetime, static_cast<Elm_Datetime_Field_Type>(type), &low, &high);
  if (type == ELM_DATETIME_DATE) high = std::min(high, lastDay(valueOf(datetime)));
  return {low, std::max(low, high)};
}

void setField(Evas_Object* datetime, int type, int number) {
  const auto [low, high] = limitsOf(datetime, type);
  tm value = valueOf(datetime);
  value.*kFields[type] = std::clamp(number, low, high);
  value.tm_mday = std::min(value.tm_mday, lastDay(value));
  value.tm_wday = noonOf(value.tm_year, value.tm_mon, value.tm_mday).tm_wday;
  elm_datetime_value_set(datetime, &value);
}

void onWheel(void* data, Evas*, Evas_Object* field, void* info) {
  auto* datetime = static_cast<Evas_Object*>(data);
  auto* wheel = static_cast<Evas_Event_Mouse_Wheel*>(info);
  if (elm_object_disabled_get(datetime)) return;
  wheel->event_flags = static_cast<Evas_Event_Flags>(wheel->event_flags | EVAS_EVENT_FLAG_ON_HOLD);
  setField(datetime, typeOf(field), valueOf(datetime).*kFields[typeOf(field)] + (wheel->z < 0 ? 1 : -1));
}

void onChosen(void* number, Evas_Object* list, void*) {
  auto* field = static_cast<Evas_Object*>(evas_object_data_get(list, "field"));
  auto* datetime = static_cast<Evas_Object*>(evas_object_data_get(list, "datetime"));
  elm_ctxpopup_dismiss(static_cast<Evas_Object*>(evas_object_data_get(list, "popup")));
  setField(datetime, typeOf(field), static_cast<int>(reinterpret_cast<intptr_t>(number)));
}

Evas_Object* addChoices(Evas_Object* popup, Evas_Object* datetime, Evas_Object* field) {
  Evas_Object* list = elm_list_add(popup);
  evas_object_data_set(list, "field", field);
  evas_object_data_set(list, "datetime", datetime);
  const int type = typeOf(field);
  const int current = valueOf(datetime).*kFields[type];
  const auto [low, high] = limitsOf(datetime, type);
  Elm_Object_Item* shown = nullptr;
  for (int number = std::max(low, current - kMostChoicesEachWay); number <= std::min(high, current + kMostChoicesEachWay); number++) {
    static const char* const kFormats[] = {"%Y", "%B", "%d", "%H", "%M", "%S"};
    tm time{};
    time.*kFields[type] = number;
    char text[64] = "";
    strftime(text, sizeof text, kFormats[type], &time);
    Elm_Object_Item* item = elm_list_item_append(list, text, nullptr, nullptr, onChosen, reinterpret_cast<void*>(static_cast<intptr_t>(number)));
    if (number == current) shown = item;
  }
  elm_list_go(list);
  evas_object_data_set(list, "shown", shown);
  return list;
}

void deletePopup(void* popup, Evas*, Evas_Object*, void*) { evas_object_del(static_cast<Evas_Object*>(popup)); }

void onClicked(void* data, Evas*, Evas_Object* field, void* info) {
  auto* datetime = static_cast<Evas_Object*>(data);
  const auto* up = static_cast<Evas_Event_Mouse_Up*>(info);
  if (up->button != 1 || (up->event_flags & EVAS_EVENT_FLAG_ON_HOLD) || elm_object_disabled_get(datetime)) return;

  Evas_Object* popup = elm_ctxpopup_add(elm_object_top_widget_get(datetime));
  Evas_Object* list = addChoices(popup, datetime, field);
  // A list has no least size of its own.
  Evas_Object* table = elm_table_add(popup);
  Evas_Object* spacer = evas_object_rectangle_add(evas_object_evas_get(popup));
  evas_object_size_hint_min_set(spacer, ELM_SCALE_SIZE(kListWidth), ELM_SCALE_SIZE(kListHeight));
  evas_object_size_hint_align_set(list, EVAS_HINT_FILL, EVAS_HINT_FILL);
  evas_object_data_set(list, "popup", popup);
  elm_table_pack(table, spacer, 0, 0, 1, 1);
  elm_table_pack(table, list, 0, 0, 1, 1);
  evas_object_show(list);
  elm_object_content_set(popup, table);

  evas_object_event_callback_add(field, EVAS_CALLBACK_DEL, deletePopup, popup);
  evas_object_event_callback_add(popup, EVAS_CALLBACK_DEL, [](void* owner, Evas*, Evas_Object* gone, void*) {
    evas_object_event_callback_del_full(static_cast<Evas_Object*>(owner), EVAS_CALLBACK_DEL, deletePopup, gone);
  }, field);
  evas_object_smart_callback_add(popup, "dismissed", [](void*, Evas_Object* gone, void*) { evas_object_del(gone); }, nullptr);

  evas_object_move(popup, up->canvas.x, up->canvas.y);
  evas_object_show(popup);
  evas_smart_objects_calculate(evas_object_evas_get(popup));
  if (void* shown = evas_object_data_get(list, "shown")) elm_list_item_show(static_cast<Elm_Object_Item*>(shown));
}

// The widget says "efl" where its theme listens for "elm".
void relay(void*, Evas_Object* edje, const char* emission, const char*) { edje_object_signal_emit(edje, emission, "elm"); }

}  // namespace

void node_efl::mendDatetime(Evas_Object* datetime) {
  static const auto pause = node_efl::symbols::findAs<void(Eo*, Eina_Bool)>("efl_ui_clock_pause_set");
  static const auto alignText = node_efl::symbols::findAs<void(Eo*, double)>("efl_text_vertical_align_set");
  if (!pause) return;
  pause(datetime, EINA_TRUE);
  edje_object_signal_callback_add(elm_layout_edje_get(datetime), "field*", "efl", relay, nullptr);
  elm_datetime_format_set(datetime, nullptr);
  efl_gfx_hint_size_min_set(datetime, Eina_Size2D{0, ELM_SCALE_SIZE(kFieldHeight)});

  Eina_Iterator* children = efl_children_iterator_new(datetime);
  for (void* child = nullptr; children && eina_iterator_next(children, &child);) {
    auto* field = static_cast<Evas_Object*>(child);
    if (!node_efl::hasClass(field, "Efl.Ui.Textbox")) continue;
    if (alignText) alignText(field, 0.5);
    if (typeOf(field) > kSeconds) continue;
    evas_object_event_callback_add(field, EVAS_CALLBACK_MOUSE_WHEEL, onWheel, datetime);
    evas_object_event_callback_add(field, EVAS_CALLBACK_MOUSE_UP, onClicked, datetime);
  }
  eina_iterator_free(children);
}

SHIM Evas_Object* shim_datetime_add(Evas_Object* parent) {
  Evas_Object* datetime = elm_datetime_add(parent);
  if (datetime) node_efl::mendDatetime(datetime);
  return datetime;
}

// EFL takes the text after a field when it meets the next %, so the last field would keep an earlier format's.
SHIM void shim_datetime_format_set(Evas_Object* datetime, const char* format) {
  if (format) elm_datetime_format_set(datetime, (std::string(format) + "%").c_str());
  elm_datetime_format_set(datetime, format);
}
