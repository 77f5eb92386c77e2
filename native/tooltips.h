#pragma once

#include <Evas.h>

namespace node_efl {

// Elementary's private record of an object's tooltip. Null if it has none.
inline void* tooltipOf(const Evas_Object* object) { return evas_object_data_get(object, "_elm_tooltip"); }

}  // namespace node_efl
