// A line may break inside what the font draws as one glyph, such as a space and the joiner after it. Evas cannot cut there,
// and goes on as if it had, with a piece that has no text. It then starts new lines for ever. So the glyph goes with
// the later piece, and the text is cut where Evas thinks it is.
#include <Evas.h>

#include "override.h"
#include "piece-order.h"
#include "textblock-state.h"

using node_efl::textblock::Shaped;

extern "C" int evas_common_text_props_index_find(const void* text, int place);

OVERRIDE Eina_Bool evas_common_text_props_split(void* whole, void* rest, int place) {
  static auto* const original = ORIGINAL(evas_common_text_props_split);
  node_efl::textblock::noteCut(whole, rest);
  auto* first = static_cast<Shaped*>(whole);
  if (!isEfl126() || first->glyphCount == 0 || place < 0 || static_cast<size_t>(place) >= first->textLength)
    return original(whole, rest, place);
  // An earlier cut may have left the glyph's start before this piece.
  const int earliest = -static_cast<int>(first->textOffset);
  int start = place;
  while (start > earliest && evas_common_text_props_index_find(whole, start) < 0) start--;
  const size_t length = first->textLength;
  if (!original(whole, rest, start)) return EINA_FALSE;
  auto* second = static_cast<Shaped*>(rest);
  first->textLength = place;
  second->textOffset = first->textOffset + place;
  second->textLength = length - place;
  return EINA_TRUE;
}
