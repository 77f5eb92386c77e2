// Carries a preference's Eina_Value as a type, a number and a text. A date is a number of seconds.
#include <cstring>

#include "datetime.h"
#include "walk.h"

namespace {

// Empties `value`.
Elm_Prefs_Item_Type unpack(Eina_Value* value, double* number, const char** text) {
  const Eina_Value_Type* held = eina_value_type_get(value);
  Elm_Prefs_Item_Type type = ELM_PREFS_TYPE_UNKNOWN;
  if (held == EINA_VALUE_TYPE_STRINGSHARE) {
    eina_value_pget(value, text);
    eina_stringshare_ref(*text);
    type = ELM_PREFS_TYPE_TEXT;
  } else if (held == EINA_VALUE_TYPE_TIMEVAL) {
    timeval time{};
    eina_value_pget(value, &time);
    *number = static_cast<double>(time.tv_sec);
    type = ELM_PREFS_TYPE_DATE;
  } else if (eina_value_double_convert(value, number)) {
    if (held == EINA_VALUE_TYPE_UCHAR) type = ELM_PREFS_TYPE_BOOL;
    if (held == EINA_VALUE_TYPE_INT) type = ELM_PREFS_TYPE_INT;
    if (held == EINA_VALUE_TYPE_FLOAT) type = ELM_PREFS_TYPE_FLOAT;
  }
  eina_value_flush(value);
  return type;
}

template <class Content>
Eina_Value valueOf(const Eina_Value_Type* type, Content content) {
  Eina_Value value;
  eina_value_setup(&value, type);
  eina_value_pset(&value, &content);
  return value;
}

Eina_Value pack(Elm_Prefs_Item_Type type, double number, const char* text) {
  if (type == ELM_PREFS_TYPE_BOOL) return valueOf<unsigned char>(EINA_VALUE_TYPE_UCHAR, number != 0);
  if (type == ELM_PREFS_TYPE_INT) return valueOf(EINA_VALUE_TYPE_INT, static_cast<int>(number));
  if (type == ELM_PREFS_TYPE_FLOAT) return valueOf(EINA_VALUE_TYPE_FLOAT, static_cast<float>(number));
  if (type == ELM_PREFS_TYPE_DATE) return valueOf(EINA_VALUE_TYPE_TIMEVAL, timeval{static_cast<time_t>(number), 0});
  return valueOf(EINA_VALUE_TYPE_STRINGSHARE, text);
}

// The layout of a swallow item, or null for any other.
Evas_Object* holderOf(Evas_Object* prefs, const char* name) {
  auto* holder = const_cast<Evas_Object*>(elm_prefs_item_object_get(prefs, name));
  return holder && eina_streq(evas_object_type_get(holder), "elm_layout") ? holder : nullptr;
}

// EFL looks for that layout's file in the application's folders, where it seldom is.
const char* swallowPartOf(Evas_Object* holder) {
  if (edje_object_part_exists(elm_layout_edje_get(holder), "content")) return "content";
  const char* part = "elm.swallow.content";
  if (!edje_object_part_exists(elm_layout_edje_get(holder), part)) {
    elm_layout_theme_set(holder, "frame", "base", "pad_small");
  }
  return part;
}

void mendDates(Evas_Object* object) {
  if (eina_streq(evas_object_type_get(object), "elm_datetime")) {
    node_efl::mendDatetime(object);
    elm_datetime_format_set(object, "%d %b %Y");
  } else {
    node_efl::forEachMember(object, mendDates);
  }
}

}  // namespace

SHIM Eina_Bool shim_prefs_file_set(Evas_Object* prefs, const char* file, const char* page) {
  const Eina_Bool loaded = elm_prefs_file_set(prefs, file, page);
  if (loaded) mendDates(prefs);
  return loaded;
}

SHIM Elm_Prefs_Item_Type shim_prefs_item_read(Evas_Object* prefs, const char* name, double* number, const char** text) {
  Eina_Value value;
  return elm_prefs_item_value_get(prefs, name, &value) ? unpack(&value, number, text) : ELM_PREFS_TYPE_UNKNOWN;
}

SHIM Eina_Bool shim_prefs_item_write(Evas_Object* prefs, const char* name, Elm_Prefs_Item_Type type, double number,
                                     const char* text) {
  Eina_Value value = pack(type, number, text);
  const Eina_Bool written = elm_prefs_item_value_set(prefs, name, &value);
  eina_value_flush(&value);
  return written;
}

SHIM Elm_Prefs_Item_Type shim_prefs_data_read(Elm_Prefs_Data* data, const char* path, double* number,
                                              const char** text) {
  Eina_Value value;
  Elm_Prefs_Item_Type type = ELM_PREFS_TYPE_UNKNOWN;
  if (elm_prefs_data_value_get(data, path, &type, &value)) unpack(&value, number, text);
  return type;
}

SHIM Eina_Bool shim_prefs_data_write(Elm_Prefs_Data* data, const char* path, Elm_Prefs_Item_Type type, double number,
                                     const char* text) {
  Eina_Value value = pack(type, number, text);
  // A widget's listener may drop the last other reference meanwhile.
  elm_prefs_data_ref(data);
  const Eina_Bool written = elm_prefs_data_value_set(data, path, type, &value);
  elm_prefs_data_unref(data);
  eina_value_flush(&value);
  return written;
}

// Alone among these functions, EFL's takes the name without its page.
SHIM void shim_prefs_item_visible_set(Evas_Object* prefs, const char* name, Eina_Bool visible) {
  const char* colon = std::strchr(name, ':');
  elm_prefs_item_visible_set(prefs, colon ? colon + 1 : name, visible);
}

SHIM Eina_Bool shim_prefs_item_swallow(Evas_Object* prefs, const char* name, Evas_Object* child) {
  Evas_Object* holder = holderOf(prefs, name);
  return holder && elm_layout_content_set(holder, swallowPartOf(holder), child);
}

// EFL's own function writes its result through a null pointer.
SHIM Evas_Object* shim_prefs_item_unswallow(Evas_Object* prefs, const char* name) {
  Evas_Object* holder = holderOf(prefs, name);
  return holder ? elm_layout_content_unset(holder, swallowPartOf(holder)) : nullptr;
}
