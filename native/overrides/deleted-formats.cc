// A format that takes a place in the text goes with that place only if it closes itself. Any other, such as </br> or an
// <item> that is left open, stays behind, and puts all later formats beyond where they belong.
#include "override.h"
#include "textblock-state.h"

using namespace node_efl::textblock;

namespace {

const Tag* after(const Tag& tag) {
  const auto* next = reinterpret_cast<const Tag*>(tag.siblings.next);
  return next && next->text == tag.text ? next : nullptr;
}

// Evas removes an item together with the tag that closes it.
bool isClosedAtOnce(const Tag& tag) {
  const Tag* next = after(tag);
  return tag.isItem() && next && next->distanceFromPrevious == 1 && (eina_streq(next->written, "/item") || eina_streq(next->written, "/"));
}

void letFormatsGo(const Cursor& from, const Cursor& to) {
  for (const Text* text = from.text; text; text = text == to.text ? nullptr : reinterpret_cast<const Text*>(text->siblings.next)) {
    size_t place = 0;
    for (const Tag* tag = text->firstTag && text->firstTag->text == text ? text->firstTag : nullptr; tag; tag = after(*tag)) {
      place += tag->distanceFromPrevious;
      if (text == to.text && place >= to.placeInParagraph) break;
      if (!tag->isVisible || (text == from.text && place < from.placeInParagraph) || isClosedAtOnce(*tag)) continue;
      const_cast<Tag*>(tag)->opens = const_cast<Tag*>(tag)->closesItself = true;
    }
  }
}

}  // namespace

OVERRIDE void evas_textblock_cursor_char_delete(Evas_Textblock_Cursor* cursor) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_char_delete);
  if (cursor && isEfl126()) {
    Cursor next = stateOf(cursor);
    next.placeInParagraph++;
    letFormatsGo(stateOf(cursor), next);
  }
  original(cursor);
}

OVERRIDE void evas_textblock_cursor_range_delete(Evas_Textblock_Cursor* from, Evas_Textblock_Cursor* to) {
  static auto* const original = ORIGINAL(evas_textblock_cursor_range_delete);
  keepInParagraph(from);
  keepInParagraph(to);
  if (from && to && isEfl126() && stateOf(from).block == stateOf(to).block && stateOf(from).text && stateOf(to).text) {
    const bool isForward = evas_textblock_cursor_compare(from, to) <= 0;
    letFormatsGo(stateOf(isForward ? from : to), stateOf(isForward ? to : from));
  }
  original(from, to);
}
