#pragma once

#include <Elementary.h>

namespace node_efl {

// For an item that is about to be deleted.
void leaveToolbar(Elm_Object_Item* item);

}  // namespace node_efl
