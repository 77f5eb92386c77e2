// When Evas goes back to wrap before a stretch of text, it may cut off that stretch's last space and list it in front.
// It then goes back to the same place for ever. So a piece is always listed right after what it was cut from.
#include "piece-order.h"

#include "override.h"
#include "textblock-state.h"

using node_efl::textblock::shapedTextOf;

namespace {

thread_local struct {
  const void *whole, *rest;
} lastCut;

Eina_List* nodeOfWhole(Eina_List* from) {
  while (from && shapedTextOf(from->data) != lastCut.whole) from = from->next;
  return from;
}

}  // namespace

void node_efl::textblock::noteCut(const void* whole, const void* rest) { lastCut = {whole, rest}; }

OVERRIDE Eina_List* eina_list_append_relative_list(Eina_List* list, const void* data, Eina_List* after) {
  static auto* const original = ORIGINAL(eina_list_append_relative_list);
  if (!data || shapedTextOf(data) != lastCut.rest || !isEfl126()) return original(list, data, after);
  Eina_List* whole = nodeOfWhole(after ? after : list);
  lastCut = {};
  return original(list, data, whole ? whole : after);
}
