// Each time that a themed cursor is loaded, its widget lists it again and it gets two new objects, which call back about
// it. When it is freed, it is taken off the list once, and one of all those objects is deleted.
#include <Evas.h>

#include <unordered_map>

#include "../weak-queue.h"
#include "override.h"

namespace {

// How EFL's private record begins.
struct Cursor {
  Evas_Object* picture;
  Evas_Object* hotSpot;
};

// Never destroyed: process.exit() may run while EFL is on the stack.
auto& objectsOf = *new std::unordered_map<const Cursor*, node_efl::WeakQueue>;

void noteObjects(const Cursor* cursor) {
  for (Evas_Object* object : {cursor->picture, cursor->hotSpot}) {
    if (object) objectsOf[cursor].add(object);
  }
}

}  // namespace

OVERRIDE void elm_widget_cursor_del(Evas_Object* widget, Cursor* cursor) {
  static auto* const original = ORIGINAL(elm_widget_cursor_del);
  original(widget, cursor);
  if (objectsOf.count(cursor) == 0) return;
  noteObjects(cursor);
  auto objects = objectsOf.extract(cursor);
  while (Evas_Object* object = objects.mapped().take()) evas_object_del(object);
}

OVERRIDE void elm_widget_cursor_add(Evas_Object* widget, Cursor* cursor) {
  static auto* const original = ORIGINAL(elm_widget_cursor_add);
  static auto* const unlist = ORIGINAL(elm_widget_cursor_del);
  unlist(widget, cursor);
  original(widget, cursor);
  if (isEfl126()) noteObjects(cursor);
}
