#pragma once

#include <Evas.h>

namespace node_efl {

// Any object but a huge image is passed to `resize` as it is.
void resizeWithinTileLimit(Eo* object, Eina_Size2D size, void (*resize)(Eo*, Eina_Size2D));

}  // namespace node_efl
