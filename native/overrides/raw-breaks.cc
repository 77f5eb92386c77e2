// A line break or a tab that was inserted as plain text has no format of its own. If another format starts there, Evas
// takes that for the break's, and follows NULL to read it.
#include <Evas.h>

#include "override.h"
#include "textblock-state.h"

using node_efl::textblock::Tag;

namespace {

bool startsVisibleFormat(const Evas_Textblock_Cursor* cursor) {
  auto* format = reinterpret_cast<const Tag*>(evas_textblock_cursor_format_get(cursor));
  while (format && !format->isVisible) {
    format = reinterpret_cast<const Tag*>(format->siblings.next);
    if (format && format->distanceFromPrevious > 0) return false;
  }
  return format != nullptr;
}

}  // namespace

OVERRIDE Eina_Bool evas_textblock_cursor_format_is_visible_get(const Evas_Textblock_Cursor* cursor) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_format_is_visible_get);
  return original(cursor) && (!isEfl126() || startsVisibleFormat(cursor));
}
