// Edje's and Layout's text and signal functions that no line can describe.
#include <cstdlib>
#include <utility>

#include "shim.h"

namespace {

using TextFilter = char* (*)(void* data, Evas_Object* edje, const char* part, Edje_Text_Filter_Type, const char* text);
using MarkupFilter = char* (*)(void* data, Evas_Object* edje, const char* part, const char* text);

// The addon has one function for each callback type; `data` tells the filters apart.
TextFilter textFilter = nullptr;
MarkupFilter markupFilter = nullptr;

void onText(void* data, Evas_Object* edje, const char* part, Edje_Text_Filter_Type type, char** text) {
  std::free(std::exchange(*text, textFilter(data, edje, part, type, *text)));
}

void onMarkup(void* data, Evas_Object* edje, const char* part, char** text) {
  std::free(std::exchange(*text, markupFilter(data, edje, part, *text)));
}

}  // namespace

SHIM void shim_edje_text_filter_add(Evas_Object* edje, const char* part, TextFilter filter, void* data) {
  textFilter = filter;
  edje_object_text_insert_filter_callback_add(edje, part, onText, data);
}

SHIM void shim_edje_markup_filter_add(Evas_Object* edje, const char* part, MarkupFilter filter, void* data) {
  markupFilter = filter;
  edje_object_text_markup_filter_callback_add(edje, part, onMarkup, data);
}

// Edje's own passes NULL to strdup for a TEXT part that was never set, and decodes no entity of a TEXTBLOCK.
SHIM char* shim_edje_part_text_unescaped_get(Evas_Object* edje, const char* part) {
  const char* type = evas_object_type_get(edje_object_part_object_get(edje, part));
  const char* text = edje_object_part_text_get(edje, part);
  if (!text) return nullptr;
  return eina_streq(type, "text") ? strdup(text) : evas_textblock_text_markup_to_utf8(nullptr, text);
}

// The description ends a callback through its `data`, which these functions lack.
SHIM void shim_layout_signal_callback_del(Evas_Object* layout, const char* emission, const char* source,
                                          Edje_Signal_Cb callback, void*) {
  elm_layout_signal_callback_del(layout, emission, source, callback);
}

SHIM void shim_object_signal_callback_del(Evas_Object* widget, const char* emission, const char* source,
                                          Edje_Signal_Cb callback, void*) {
  elm_object_signal_callback_del(widget, emission, source, callback);
}
