#pragma once

#include <Evas.h>

namespace node_efl {

// In place of evas_smart_objects_calculate(), a call of which is taken for a widget's.
void layOut(Evas* canvas);

}  // namespace node_efl
