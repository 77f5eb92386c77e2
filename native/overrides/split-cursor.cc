// Where the direction of text changes, Evas splits the cursor between two lines, and takes it that the text before it is
// on one. The space at which a line wraps is on none, nor is what an ellipsis stands for.
#include "fitted-text.h"
#include "override.h"

using namespace node_efl::textblock;

namespace {

bool isBesideHiddenText(const Cursor& cursor) {
  const Paragraph* paragraph = cursor.text ? cursor.text->paragraph : nullptr;
  const auto itemAt = [](const Eina_List* node) { return static_cast<const Item*>(node->data); };
  for (const Eina_List* node = paragraph ? paragraph->itemsInOrder : nullptr; node; node = node->next) {
    // At an ellipsis, Evas takes the paragraph's last item for the one before it.
    const bool isBefore = !node->next || itemAt(node->next)->start == cursor.placeInParagraph;
    if (isBefore && !isOnLine(*paragraph, itemAt(node))) return true;
  }
  return false;
}

}  // namespace

OVERRIDE Eina_Bool evas_textblock_cursor_geometry_bidi_get(const Evas_Textblock_Cursor* cursor, int* x, int* y, int* width, int* height,
                                                           int* x2, int* y2, int* width2, int* height2, Evas_Textblock_Cursor_Type type) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_geometry_bidi_get);
  const FittedOnce once(cursor);
  if (!cursor || type == EVAS_TEXTBLOCK_CURSOR_UNDER || !isEfl126() || !isBesideHiddenText(stateOf(cursor)))
    return original(cursor, x, y, width, height, x2, y2, width2, height2, type);
  evas_textblock_cursor_geometry_get(cursor, x, y, width, height, nullptr, type);
  return EINA_FALSE;
}
