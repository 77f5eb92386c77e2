// Converting a selection reads its text up to a zero. An entry offers its markup without one, and so may another process.
#include <Eina.h>

#include <string>

#include "override.h"

OVERRIDE Eina_Content* eina_content_convert(Eina_Content* content, const char* type) {
  static auto* const original = ORIGINAL(eina_content_convert);
  const char* from = content ? eina_content_type_get(content) : nullptr;
  if (!from || !(eina_str_has_prefix(from, "text/") || eina_streq(from, "application/x-elementary-markup"))) return original(content, type);
  const Eina_Slice data = eina_content_data_get(content);
  if (data.len > 0 && data.bytes[data.len - 1] == 0) return original(content, type);
  const std::string text(data.bytes, data.bytes + data.len);
  Eina_Content* ended = eina_content_new({text.size() + 1, {text.c_str()}}, from);
  Eina_Content* converted = original(ended, type);
  eina_content_free(ended);
  return converted;
}
