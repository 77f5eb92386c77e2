// Several mends need to see a resize, and a name can have only one override.
#include "../asking.h"
#include "narrow-disks.h"
#include "override.h"
#include "tile-limit.h"

using node_efl::Asking;

OVERRIDE void efl_gfx_entity_size_set(Eo* object, Eina_Size2D size) {
  static auto* const original = ORIGINAL(efl_gfx_entity_size_set);
  const Asking resizing(object, Asking::Resized);
  size.w = node_efl::safeWidthOf(object, size.w);
  node_efl::resizeWithinTileLimit(object, size, original);
}
