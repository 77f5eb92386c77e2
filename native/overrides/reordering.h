#pragma once

#include <Elementary.h>

namespace node_efl {

// Before a call that may delete rows of `widget`.
void endReordering(Evas_Object* widget);

}  // namespace node_efl
