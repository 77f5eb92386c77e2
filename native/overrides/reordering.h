#pragma once

#include <Elementary.h>

namespace node_efl {

// Before a call that may delete rows of `widget`.
void endReordering(Evas_Object* widget);

Evas_Object* widgetWithDraggedItem();

// In toolbar-slides.cc.
void endToolbarSlides(Evas_Object* toolbar);

// False while the items around the focused one have numbers that are out of date, as they do until the next frame.
// A gengrid counts those that move by their numbers.
bool canReorderByKey(Evas_Object* grid);

}  // namespace node_efl
