// Where the direction of text changes, Evas splits the cursor between two lines, and takes it that the text before it is
// on one. The space at which a line wraps is on none.
#include "override.h"
#include "textblock-state.h"

using namespace node_efl::textblock;

namespace {

const Item* itemEndingAt(const Paragraph& paragraph, size_t place) {
  const Item* before = nullptr;
  for (const Eina_List* node = paragraph.itemsInOrder; node; node = node->next) {
    const auto* item = static_cast<const Item*>(node->data);
    if (item->start >= place) return item->start == place ? before : nullptr;
    before = item;
  }
  return nullptr;
}

bool isOnLine(const Paragraph& paragraph, const Item* item) {
  for (const Eina_Inlist* line = paragraph.lines; line; line = line->next) {
    for (const Eina_Inlist* each = reinterpret_cast<const Line*>(line)->items; each; each = each->next) {
      if (each == &item->inLine) return true;
    }
  }
  return false;
}

bool followsHiddenText(const Cursor& cursor) {
  // This lays the text out.
  evas_object_textblock_size_formatted_get(cursor.block, nullptr, nullptr);
  const Paragraph* paragraph = cursor.text ? cursor.text->paragraph : nullptr;
  const Item* before = paragraph ? itemEndingAt(*paragraph, cursor.placeInParagraph) : nullptr;
  return before && !isOnLine(*paragraph, before);
}

}  // namespace

OVERRIDE Eina_Bool evas_textblock_cursor_geometry_bidi_get(const Evas_Textblock_Cursor* cursor, int* x, int* y, int* width, int* height,
                                                           int* x2, int* y2, int* width2, int* height2, Evas_Textblock_Cursor_Type type) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_geometry_bidi_get);
  if (!cursor || type == EVAS_TEXTBLOCK_CURSOR_UNDER || !isEfl126() || !followsHiddenText(stateOf(cursor)))
    return original(cursor, x, y, width, height, x2, y2, width2, height2, type);
  evas_textblock_cursor_geometry_get(cursor, x, y, width, height, nullptr, type);
  return EINA_FALSE;
}
