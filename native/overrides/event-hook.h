#pragma once

#include <Evas.h>

#include "../live-object.h"

namespace node_efl {

// A callback that EFL has added to an object, and may fail to remove.
struct EventHook {
  Evas_Object* object;
  Evas_Callback_Type type;
  Evas_Object_Event_Cb callback;
  const void* data;

  void remove() const {
    while (isLiveObject(object) && evas_object_event_callback_del_full(object, type, callback, data)) continue;
  }
};

}  // namespace node_efl
