#pragma once

#include <Elementary.h>

namespace node_efl {

// Before a call that may delete rows of `widget`.
void endReordering(Evas_Object* widget);

Evas_Object* widgetWithDraggedItem();

// In toolbar-slides.cc.
void endToolbarSlides(Evas_Object* toolbar);
// For each callback of a pointer's move or release, before it is added.
void noteDragHook(Evas_Object* object, Evas_Callback_Type type, Evas_Object_Event_Cb callback, const void* data);
// As one of its items ends. Takes that item's private data.
void unhookLostDrag(const Evas_Object* toolbar, const void* item);

// False while the items around the focused one have numbers that are out of date, as they do until the next frame.
// A gengrid counts those that move by their numbers.
bool canReorderByKey(Evas_Object* grid);

}  // namespace node_efl
