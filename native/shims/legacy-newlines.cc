// Evas deletes a line break as the kind that it would make now, and so joins paragraphs that are not there, or leaves
// an empty one. So a text that has breaks is read anew when their kind changes.
#include <string>
#include <vector>

#include "../overrides/textblock-state.h"
#include "shim.h"
#include "walk.h"

using namespace node_efl::textblock;

namespace {

bool hasLineBreak(const Block& block) {
  return find<Tag>(block.tags, [](const Tag& tag) {
    return tag.isVisible && (eina_streq(tag.meaning, "br") || eina_streq(tag.meaning, "\n") || eina_streq(tag.meaning, "\\n"));
  });
}

}  // namespace

SHIM void shim_textblock_legacy_newline_set(Evas_Object* object, Eina_Bool mode) {
  if (mode == evas_object_textblock_legacy_newline_get(object)) return;
  evas_object_textblock_legacy_newline_set(object, mode);
  if (!isEfl126() || !hasLineBreak(stateOfBlock(object))) return;

  std::vector<std::pair<Evas_Textblock_Cursor*, int>> places;
  const auto note = [&](Evas_Textblock_Cursor* cursor) { places.emplace_back(cursor, evas_textblock_cursor_pos_get(cursor)); };
  note(evas_object_textblock_cursor_get(object));
  node_efl::forEach<Evas_Textblock_Cursor>(stateOfBlock(object).cursors, note);
  const std::string markup = evas_object_textblock_text_markup_get(object);
  // Evas ignores the markup that it has.
  evas_object_textblock_text_markup_set(object, "");
  evas_object_textblock_text_markup_set(object, markup.c_str());
  for (const auto& [cursor, place] : places) evas_textblock_cursor_pos_set(cursor, place);
}
