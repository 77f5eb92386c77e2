// What is done at the steps of a textblock's layout, which textblock-layout.cc follows.
#pragma once

#include "textblock-state.h"

namespace node_efl::textblock {

// In inner-ellipsis.cc.
void beforeEllipsisIsPlaced(const Block& block);

// In endless-wraps.cc.
void forgetRemovals();
void beforeRemoval(const Block& block, const Eina_Inlist* node);

// In textblock-ellipsis.cc.
void markEllipsis(const Block& block);

// In layout-formats.cc. The first two hold until the last is called, as the layout ends.
void stopWrapping(Item& item);
void stopEndingInEllipsis(Item& item);
void restoreFormats(const Block& block);

}  // namespace node_efl::textblock
