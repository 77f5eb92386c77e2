// A photo that is held starts a drag with no function to make its icon, which EFL then calls. Nor could EFL drag an image.
#include <Elementary.h>

#include "override.h"

OVERRIDE Eina_Bool elm_drag_start(Evas_Object* source, Elm_Sel_Format format, const char* data, Elm_Xdnd_Action action,
                                  Elm_Drag_Icon_Create_Cb makeIcon, void* iconData, Elm_Drag_Pos onMove, void* moveData,
                                  Elm_Drag_Accept onAccept, void* acceptData, Elm_Drag_State onEnd, void* endData) {
  static auto* const original = ORIGINAL(elm_drag_start);
  return makeIcon && original(source, format, data, action, makeIcon, iconData, onMove, moveData, onAccept, acceptData, onEnd, endData);
}
