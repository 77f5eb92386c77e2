// Looking for the text at a point, Evas takes every line to have some, which a very narrow one need not. And the place that
// it finds at an ellipsis may lie beyond the paragraph, as may the end of a selection after an edit.
#include <algorithm>

#include "fitted-text.h"
#include "override.h"

using namespace node_efl::textblock;

namespace {

using PlaceCursor = Eina_Bool (*)(Evas_Textblock_Cursor*, int, int);

int belowEmptyLines(const Block& block, int y) {
  find<Paragraph>(block.paragraphs, [&](const Paragraph& paragraph) {
    if (paragraph.y + paragraph.height <= y) return false;
    return find<Line>(paragraph.lines, [&](const Line& line) {
      const int top = paragraph.y + line.y;
      if (!line.items && top <= y) y = std::max(y, top + line.height);
      return top > y;
    }) != nullptr;
  });
  return y;
}

Eina_Bool placeAt(PlaceCursor original, Evas_Textblock_Cursor* cursor, int x, int y) {
  if (!cursor || !isEfl126()) return original(cursor, x, y);
  const FittedOnce once(cursor);
  const Evas_Object* object = stateOf(cursor).block;
  int inset = 0;
  evas_object_textblock_style_insets_get(object, nullptr, nullptr, &inset, nullptr);
  const Block& block = stateOfBlock(object);
  if (block.paragraphs && !reinterpret_cast<Paragraph*>(block.paragraphs)->lines) return EINA_FALSE;
  const Eina_Bool found = original(cursor, x, belowEmptyLines(block, y + inset) - inset);
  keepInParagraph(cursor);
  return found;
}

}  // namespace

OVERRIDE Eina_Bool evas_textblock_cursor_char_coord_set(Evas_Textblock_Cursor* cursor, int x, int y) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_char_coord_set);
  return placeAt(original, cursor, x, y);
}

OVERRIDE Eina_Bool evas_textblock_cursor_cluster_coord_set(Evas_Textblock_Cursor* cursor, int x, int y) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_cluster_coord_set);
  if (!cursor || !isEfl126()) return original(cursor, x, y);
  // At the ellipsis of an empty paragraph, Evas would write before its table of clusters.
  const Eina_Bool found = evas_textblock_cursor_char_coord_set(cursor, x, y);
  return found && lengthOf(stateOf(cursor).text) > 0 ? placeAt(original, cursor, x, y) : found;
}

OVERRIDE void evas_textblock_cursor_line_char_last(Evas_Textblock_Cursor* cursor) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_line_char_last);
  original(cursor);
  keepInParagraph(cursor);
}

OVERRIDE void evas_textblock_cursor_line_char_first(Evas_Textblock_Cursor* cursor) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_line_char_first);
  original(cursor);
  keepInParagraph(cursor);
}

OVERRIDE char* evas_textblock_cursor_range_text_get(const Evas_Textblock_Cursor* from, const Evas_Textblock_Cursor* to,
                                                    Evas_Textblock_Text_Type type) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_range_text_get);
  keepInParagraph(from);
  keepInParagraph(to);
  return original(from, to, type);
}

OVERRIDE int evas_textblock_cursor_text_prepend(Evas_Textblock_Cursor* cursor, const char* text) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_text_prepend);
  keepInParagraph(cursor);
  return original(cursor, text);
}
