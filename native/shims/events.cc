// Evas's event callbacks, whose `event_info` has a type that depends on the event.
#include "../notices.h"
#include "shim.h"

namespace {

using CanvasCallback = void (*)(void*, Evas*, Evas_Object*, Evas_Device*, Evas_Event_Render_Post*);

// The addon has one function for each callback type, so one variable serves every registration.
Evas_Object_Event_Cb objectCallback = nullptr;
CanvasCallback canvasCallback = nullptr;

// An input event whose callback is running. They nest.
struct Dispatch {
  unsigned serial;
  Evas_Event_Flags* flags;
  Dispatch* outer;
};

Dispatch* innermost = nullptr;
unsigned lastSerial = 0;

template <class Event>
void onInput(void* data, Evas* canvas, Evas_Object* object, void* event) {
  if (++lastSerial == 0) lastSerial++;
  Dispatch dispatch{lastSerial, &static_cast<Event*>(event)->event_flags, innermost};
  innermost = &dispatch;
  objectCallback(data, canvas, object, event);
  innermost = dispatch.outer;
}

void onNotice(void* data, Evas* canvas, Evas_Object* object, void*) { node_efl::notices::post(objectCallback, data, canvas, object); }

Evas_Object_Event_Cb objectCallbackFor(Evas_Callback_Type type) {
  switch (type) {
    case EVAS_CALLBACK_MOUSE_IN: return onInput<Evas_Event_Mouse_In>;
    case EVAS_CALLBACK_MOUSE_OUT: return onInput<Evas_Event_Mouse_Out>;
    case EVAS_CALLBACK_MOUSE_DOWN: return onInput<Evas_Event_Mouse_Down>;
    case EVAS_CALLBACK_MOUSE_UP: return onInput<Evas_Event_Mouse_Up>;
    case EVAS_CALLBACK_MOUSE_MOVE: return onInput<Evas_Event_Mouse_Move>;
    case EVAS_CALLBACK_MOUSE_WHEEL: return onInput<Evas_Event_Mouse_Wheel>;
    case EVAS_CALLBACK_MULTI_DOWN: return onInput<Evas_Event_Multi_Down>;
    case EVAS_CALLBACK_MULTI_UP: return onInput<Evas_Event_Multi_Up>;
    case EVAS_CALLBACK_MULTI_MOVE: return onInput<Evas_Event_Multi_Move>;
    case EVAS_CALLBACK_KEY_DOWN: return onInput<Evas_Event_Key_Down>;
    case EVAS_CALLBACK_KEY_UP: return onInput<Evas_Event_Key_Up>;
    default: return node_efl::notices::isNotice(type) ? onNotice : objectCallback;
  }
}

Evas_Event_Cb canvasCallbackFor(Evas_Callback_Type type) {
  switch (type) {
    case EVAS_CALLBACK_CANVAS_OBJECT_FOCUS_IN:
    case EVAS_CALLBACK_CANVAS_OBJECT_FOCUS_OUT:
      return [](void* data, Evas* canvas, void* object) {
        canvasCallback(data, canvas, static_cast<Evas_Object*>(object), nullptr, nullptr);
      };
    case EVAS_CALLBACK_DEVICE_CHANGED:
      return [](void* data, Evas* canvas, void* device) {
        canvasCallback(data, canvas, nullptr, static_cast<Evas_Device*>(device), nullptr);
      };
    case EVAS_CALLBACK_RENDER_POST:
      return [](void* data, Evas* canvas, void* event) {
        Evas_Event_Render_Post nothingDrawn{};
        canvasCallback(data, canvas, nullptr, nullptr, event ? static_cast<Evas_Event_Render_Post*>(event) : &nothingDrawn);
      };
    default:
      return [](void* data, Evas* canvas, void*) { canvasCallback(data, canvas, nullptr, nullptr, nullptr); };
  }
}

// Evas notes the pointer's state even for an object that a listener has just deleted, and the mouse
// follows those notes when it is freed. So the mouse of a window with such a listener is never freed.
void keepMouse(Evas* canvas) {
  Evas_Device* mouse = evas_default_device_get(canvas, EVAS_DEVICE_CLASS_MOUSE);
  if (mouse && !efl_key_data_get(mouse, "node-efl.kept")) efl_key_data_set(efl_ref(mouse), "node-efl.kept", mouse);
}

}  // namespace

SHIM void shim_event_callback_priority_add(Evas_Object* object, Evas_Callback_Type type, short priority,
                                           Evas_Object_Event_Cb callback, void* data) {
  objectCallback = callback;
  if (type == EVAS_CALLBACK_MOUSE_IN || type == EVAS_CALLBACK_MOUSE_OUT || type == EVAS_CALLBACK_MOUSE_MOVE) {
    keepMouse(evas_object_evas_get(object));
  }
  if (node_efl::notices::isNotice(type)) node_efl::notices::watch(object, type);
  evas_object_event_callback_priority_add(object, type, priority, objectCallbackFor(type), data);
}

SHIM void shim_event_callback_add(Evas_Object* object, Evas_Callback_Type type, Evas_Object_Event_Cb callback, void* data) {
  shim_event_callback_priority_add(object, type, EVAS_CALLBACK_PRIORITY_DEFAULT, callback, data);
}

SHIM void shim_event_callback_del(Evas_Object* object, Evas_Callback_Type type, Evas_Object_Event_Cb, void* data) {
  evas_object_event_callback_del_full(object, type, objectCallbackFor(type), data);
}

SHIM unsigned shim_input_event_serial() { return innermost ? innermost->serial : 0; }

SHIM void shim_input_event_flags_set(unsigned serial, Evas_Event_Flags flags) {
  for (Dispatch* dispatch = innermost; dispatch; dispatch = dispatch->outer) {
    if (dispatch->serial == serial) *dispatch->flags = flags;
  }
}

SHIM void shim_canvas_callback_add(Evas* canvas, Evas_Callback_Type type, short priority, CanvasCallback callback, void* data) {
  canvasCallback = callback;
  evas_event_callback_priority_add(canvas, type, priority, canvasCallbackFor(type), data);
}

SHIM void shim_canvas_callback_del(Evas* canvas, Evas_Callback_Type type, CanvasCallback, void* data) {
  evas_event_callback_del_full(canvas, type, canvasCallbackFor(type), data);
}
