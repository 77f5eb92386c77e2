// Asking for a class would build it, and slow the start of an app that never uses it. Its name costs nothing.
#pragma once

#include <Eo.h>

namespace node_efl {

inline bool hasClass(const Eo* object, const char* name) { return eina_streq(efl_class_name_get(object), name); }

inline bool isRowList(const Eo* object) { return hasClass(object, "Elm.Genlist") || hasClass(object, "Elm.Gengrid"); }

}  // namespace node_efl
