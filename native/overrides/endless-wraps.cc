// To break a line at an earlier place, Evas takes items off it and goes on from there. It does so for ever if that place
// is on no line, as in text with no font or at a tag such as <br class=x>. The rest of the paragraph then stops wrapping,
// and is hidden if that does not help.
#include "textblock-layout.h"

namespace node_efl::textblock {

namespace {

constexpr int kMaxRecurrences = 16;

// One removal is watched for a while, and the next for a little over twice as long, so that any cycle is found.
struct {
  size_t untilNextSample, span;
  const Eina_Inlist* sample;
  int recurrences;
} removals;

// The block's own list of paragraphs is out of date while Evas rebuilds them.
const Eina_List* placeOfItem(const Block& block, const Eina_Inlist* node) {
  const Eina_List* place = nullptr;
  find<Text>(block.texts, [&](const Text& text) { return text.paragraph && (place = eina_list_data_find_list(text.paragraph->itemsInOrder, node)); });
  return place;
}

bool isWrapping(const Eina_List* items) {
  while (items && !static_cast<const Item*>(items->data)->format->wrapping) items = items->next;
  return items != nullptr;
}

}  // namespace

void forgetRemovals() { removals = {}; }

void beforeRemoval(const Block& block, const Eina_Inlist* node) {
  if (removals.untilNextSample-- == 0) {
    removals.untilNextSample = removals.span = 2 * removals.span + 1;
    removals.sample = node;
    removals.recurrences = 0;
  }
  if (node != removals.sample || ++removals.recurrences != kMaxRecurrences) return;
  const Eina_List* rest = placeOfItem(block, node);
  if (!rest) return;
  if (isWrapping(rest)) forEachItem(rest, stopWrapping);
  else forEachItem(rest, [](Item& item) { item.isHidden = true; });
}

}  // namespace node_efl::textblock
