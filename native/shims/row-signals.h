#pragma once

#include <Elementary.h>

namespace node_efl {

// As a row gives up its view.
void detachRowSignals(Elm_Object_Item* row);

}  // namespace node_efl
