// Evas skips the spaces after the sign of a format, as in <+ b>, but counts them in its length. It reads as far beyond
// the format as there were spaces. So it is given one.
#include <Evas.h>

#include <cstring>
#include <string>

#include "override.h"
#include "textblock-state.h"

using node_efl::textblock::keepInParagraph;

namespace {

// A format starts after `<` in markup, and after a quote in a style.
std::string withSingleSpaces(const char* text, char opening) {
  std::string result;
  for (const char* at = text; *at; at++) {
    result += *at;
    const bool isSign = (*at == '+' || *at == '-') && at > text && at[-1] == opening;
    if (isSign && at[1] == ' ') at += std::strspn(at + 1, " ") - 1;
  }
  return result;
}

bool hasSpaces(const char* text) { return text && std::strstr(text, "  "); }

}  // namespace

OVERRIDE Eina_Bool evas_textblock_cursor_format_prepend(Evas_Textblock_Cursor* cursor, const char* format) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_format_prepend);
  keepInParagraph(cursor);
  return original(cursor, hasSpaces(format) ? withSingleSpaces(format, '<').c_str() : format);
}

OVERRIDE Eina_Bool evas_textblock_cursor_format_append(Evas_Textblock_Cursor* cursor, const char* format) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_format_append);
  keepInParagraph(cursor);
  return original(cursor, hasSpaces(format) ? withSingleSpaces(format, '<').c_str() : format);
}

OVERRIDE void evas_textblock_style_set(Evas_Textblock_Style* style, const char* text) {
  static auto* const original = ORIGINAL(evas_textblock_style_set);
  original(style, hasSpaces(text) ? withSingleSpaces(text, '\'').c_str() : text);
}
