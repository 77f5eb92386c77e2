#pragma once

#include <Evas.h>

namespace node_efl {

// For a genlist or a gengrid that is taking in content for a row.
void beginMakingRow(Evas_Object* list);

}  // namespace node_efl
