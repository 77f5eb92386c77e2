// Asking for a class would build it, and slow the start of an app that never uses it. Its name costs nothing.
#pragma once

#include <Eo.h>

namespace node_efl {

inline bool hasClass(const Eo* object, const char* name) { return eina_streq(efl_class_name_get(object), name); }

}  // namespace node_efl
