// Changes to a textblock's formats that last for one layout.
#include <deque>
#include <vector>

#include "textblock-layout.h"

namespace node_efl::textblock {

namespace {

// Evas frees a format when its count falls to 0.
constexpr int kNeverFreed = 1 << 30;

// Other paragraphs share an item's format, and go on wrapping.
struct StandIn {
  Format format, *original;
};

std::deque<StandIn> standIns;
std::vector<Format*> endingInEllipsis;

void resumeWrapping(Item& item) {
  if (item.format->references > kNeverFreed / 2) item.format = reinterpret_cast<StandIn*>(item.format)->original;
}

}  // namespace

void stopWrapping(Item& item) {
  if (!item.format->wrapping) return;
  item.format = &standIns.emplace_back(StandIn{*item.format, item.format}).format;
  item.format->wrapping = 0;
  item.format->references = kNeverFreed;
}

void stopEndingInEllipsis(Item& item) {
  if (!EINA_DBL_EQ(item.format->ellipsis, 1.0)) return;
  item.format->ellipsis = -1;
  endingInEllipsis.push_back(item.format);
}

void restoreFormats(const Block& block) {
  for (Format* format : endingInEllipsis) format->ellipsis = 1;
  endingInEllipsis.clear();
  if (standIns.empty()) return;
  forEachItem(block, resumeWrapping);
  if (block.ellipsis) resumeWrapping(*block.ellipsis);
  for (const StandIn& each : standIns) each.original->references += each.format.references - kNeverFreed;
  standIns.clear();
}

}  // namespace node_efl::textblock
