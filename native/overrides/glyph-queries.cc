// Evas's questions about shaped text read outside it, or follow a font that it does not have.
#include <Evas.h>

#include "override.h"
#include "textblock-state.h"

using node_efl::textblock::Shaped;

extern "C" void evas_common_font_query_advance(void* font, const void* shaped, int* width, int* height);
extern "C" unsigned evas_common_get_char_index(void* font, Eina_Unicode character, Eina_Unicode variation);

namespace {

// Evas would read a glyph before the first.
bool endsBeforeFromRight(void* font, const Shaped& text, int x) {
  if (text.direction != EVAS_BIDI_DIRECTION_RTL || text.firstGlyph > 0) return false;
  int width = 0;
  evas_common_font_query_advance(font, &text, &width, nullptr);
  return x > width;
}

// A text object that cuts its own ellipsis frees it, and goes on using it.
bool isEllipsis(const Shaped& text) {
  if (text.glyphCount != 1 || text.firstGlyph > 0 || !text.font) return false;
  const unsigned glyph = **static_cast<const unsigned* const*>(text.shared);
  return glyph == evas_common_get_char_index(text.font, u'…', 0);
}

}  // namespace

// Gives where to cut, or -1 if all fits. `spare` is the width of what is to follow the cut.
OVERRIDE int evas_common_font_query_last_up_to_pos(void* font, const void* shaped, int x, int y, int spare) {
  static auto* const original = ORIGINAL(evas_common_font_query_last_up_to_pos);
  const Shaped& text = *static_cast<const Shaped*>(shaped);
  if (isEfl126() && (endsBeforeFromRight(font, text, x) || (spare > 0 && isEllipsis(text)))) return -1;
  return original(font, shaped, x, y, spare);
}

OVERRIDE int evas_common_font_query_pen_coords(void* font, const void* shaped, int place, int* x, int* y, int* advance, int* height) {
  static auto* const original = ORIGINAL(evas_common_font_query_pen_coords);
  return font ? original(font, shaped, place, x, y, advance, height) : 0;
}

OVERRIDE int evas_common_text_props_index_find(const void* shaped, int place) {
  static auto* const original = ORIGINAL(evas_common_text_props_index_find);
  return isEfl126() && static_cast<const Shaped*>(shaped)->glyphCount == 0 ? -1 : original(shaped, place);
}
