#pragma once

#include "shim.h"

namespace node_efl {

// Makes a new datetime show its fields and take input.
void mendDatetime(Evas_Object* datetime);

}  // namespace node_efl
