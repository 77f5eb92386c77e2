#pragma once

#include <Evas.h>

namespace node_efl {

// For an icon that leaves a list's row, which stays. The row would still delete it, and the list follow its size.
void freeRowIcon(Evas_Object* icon);

}  // namespace node_efl
