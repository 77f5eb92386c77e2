#pragma once

#include <Evas.h>

namespace node_efl {

// For an object that EFL is asking to have deleted.
void forgetCloseRequest(Evas_Object* object);

}  // namespace node_efl
