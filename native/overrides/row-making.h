#pragma once

#include <Evas.h>

namespace node_efl {

// For a genlist or a gengrid that has just been given content for a row.
void beginMakingRow(Evas_Object* list);

}  // namespace node_efl
