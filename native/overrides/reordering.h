#pragma once

#include <Elementary.h>

namespace node_efl {

// Before a call that may delete rows of `widget`.
void endReordering(Evas_Object* widget);

Evas_Object* widgetWithDraggedItem();

// In toolbar-slides.cc.
void endToolbarSlides(Evas_Object* toolbar);

}  // namespace node_efl
