// Evas's ready-made box layouts, by name. In C they are passed as function pointers.
#pragma once

#include <Evas.h>

namespace node_efl {

// Null for a name that is not one of them.
Evas_Object_Box_Layout boxLayout(const char* name);

}  // namespace node_efl
