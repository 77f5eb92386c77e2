// On BackSpace and Delete, Evas looks for the cluster beside the cursor. Before the start of a paragraph, and in an empty
// one, it goes outside its table of the text's breaks.
#include <Evas.h>

#include "override.h"
#include "textblock-state.h"

OVERRIDE Eina_Bool evas_textblock_cursor_at_cluster_as_single_glyph(Evas_Textblock_Cursor* cursor, Eina_Bool forward) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_at_cluster_as_single_glyph);
  if (!cursor || evas_textblock_cursor_paragraph_text_length_get(cursor) <= 0) return EINA_FALSE;
  if (!forward && isEfl126() && node_efl::textblock::stateOf(cursor).placeInParagraph == 0) return EINA_FALSE;
  return original(cursor, forward);
}
