// A diskselector divides by a third of its width.
#pragma once

#include "../class-name.h"

namespace node_efl {

inline int safeWidthOf(const Eo* object, int width) { return width > 0 && width < 3 && hasClass(object, "Elm.Diskselector") ? 3 : width; }

}  // namespace node_efl
