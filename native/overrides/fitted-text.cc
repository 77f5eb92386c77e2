// Text that fits itself to an object too small for its least size is built anew whenever a place in it is looked up.
// A function that looks up two places then has a freed line for the first. So the text is fitted once, before it.
#include "fitted-text.h"

#include "override.h"

namespace {

const Evas_Object* fitted;

}  // namespace

node_efl::textblock::FittedOnce::FittedOnce(const Evas_Textblock_Cursor* cursor) : outer_(fitted) {
  if (!cursor || !isEfl126()) return;
  evas_object_textblock_size_formatted_get(stateOf(cursor).block, nullptr, nullptr);
  fitted = stateOf(cursor).block;
}

node_efl::textblock::FittedOnce::~FittedOnce() { fitted = outer_; }

// Evas does not fit an empty text.
OVERRIDE Eina_Bool efl_canvas_textblock_is_empty_get(const Eo* block) {
  static auto* const original = ORIGINAL(efl_canvas_textblock_is_empty_get);
  return block == fitted || original(block);
}

OVERRIDE Eina_List* evas_textblock_cursor_range_geometry_get(const Evas_Textblock_Cursor* from, const Evas_Textblock_Cursor* to) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_range_geometry_get);
  const node_efl::textblock::FittedOnce once(from);
  return original(from, to);
}

OVERRIDE Eina_Iterator* evas_textblock_cursor_range_simple_geometry_get(const Evas_Textblock_Cursor* from, const Evas_Textblock_Cursor* to) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_range_simple_geometry_get);
  const node_efl::textblock::FittedOnce once(from);
  return original(from, to);
}

OVERRIDE int evas_textblock_cursor_line_coord_set(Evas_Textblock_Cursor* cursor, int y) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_line_coord_set);
  const node_efl::textblock::FittedOnce once(cursor);
  return original(cursor, y);
}
