// Evas cuts the first paragraph to the width of a line if its ellipsis comes before the end. Should a pixel too many
// have it wrap all the same, the ellipsis is put on a line twice. And a block has one ellipsis, which any at the end of a
// line frees. So for the rest of that layout, the paragraph does not wrap, and no line of the block ends in an ellipsis.
#include <cstdint>

#include "textblock-layout.h"

namespace node_efl::textblock {

namespace {

// Evas looks up its direction. The place of one with no font is before the text, and of one after an item perhaps beyond.
void keepInText(Item& ellipsis) {
  const size_t length = lengthOf(ellipsis.text);
  if (ellipsis.start >= length) ellipsis.start = ellipsis.start == SIZE_MAX || length == 0 ? 0 : length - 1;
}

}  // namespace

void beforeEllipsisIsPlaced(const Block& block) {
  keepInText(*block.ellipsis);
  const Eina_List* firstItems = reinterpret_cast<const Paragraph*>(block.paragraphs)->itemsInOrder;
  const double place = static_cast<const Item*>(firstItems->data)->format->ellipsis;
  if (place < 0 || place >= 1) return;
  forEachItem(block, stopEndingInEllipsis);
  forEachItem(firstItems, stopWrapping);
}

}  // namespace node_efl::textblock
