#pragma once

#include <Evas.h>

namespace node_efl {

// A file selector's rows use the model of their listing without holding it, and in a tree it goes as soon as a row is
// selected. The Up button then does nothing, and a new filter leads it to a folder with no name.
void holdListings(Evas_Object* selector);

// For when its rows are cleared, which comes just after a new folder's listing has begun. The old ones would go on reading.
void dropOldListings(Evas_Object* selector);

}  // namespace node_efl
