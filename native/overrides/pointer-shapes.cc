// A widget lists its themed cursor each time that the cursor is loaded, and takes it off once when it is freed.
#include <Evas.h>

#include "override.h"

extern "C" void elm_widget_cursor_del(Evas_Object* widget, void* cursor);

OVERRIDE void elm_widget_cursor_add(Evas_Object* widget, void* cursor) {
  static auto* const original = ORIGINAL(elm_widget_cursor_add);
  elm_widget_cursor_del(widget, cursor);
  original(widget, cursor);
}
