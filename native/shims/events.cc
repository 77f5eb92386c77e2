// Evas's event callbacks, whose `event_info` has a type that depends on the event.
#include "../notices.h"
#include "shim.h"

namespace notices = node_efl::notices;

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
void sendInput(void* data, Evas* canvas, Evas_Object* object, void* event) {
  if (++lastSerial == 0) lastSerial++;
  Dispatch dispatch{lastSerial, &static_cast<Event*>(event)->event_flags, innermost};
  innermost = &dispatch;
  objectCallback(data, canvas, object, event);
  innermost = dispatch.outer;
}

template <class Event>
void onInput(void* data, Evas* canvas, Evas_Object* object, void* event) {
  // A press must not overtake the news that the pointer is over its object.
  if (notices::pending) notices::deliver();
  sendInput<Event>(data, canvas, object, event);
}

void onNotice(void* data, Evas* canvas, Evas_Object* object, void*) {
  notices::post(object, [=] { objectCallback(data, canvas, object, nullptr); });
}

// Of the pointer event that is being sent. Evas makes up such events whenever an object changes under the pointer.
bool pointerIsStill = false;

void noteWhetherStill(void*, const Efl_Event* event) {
  const auto* pointer = static_cast<Eo*>(event->info);
  const Eina_Position2D now = efl_input_pointer_position_get(pointer), before = efl_input_pointer_previous_position_get(pointer);
  pointerIsStill = now.x == before.x && now.y == before.y;
}

template <class Event>
void onMotion(void* data, Evas* canvas, Evas_Object* object, void* event) {
  const bool isStill = pointerIsStill;
  if (isStill) notices::post(object, [=, copy = *static_cast<Event*>(event)]() mutable { sendInput<Event>(data, canvas, object, &copy); });
  else onInput<Event>(data, canvas, object, event);
  // The object's next callback has the same event, whatever this one has caused.
  pointerIsStill = isStill;
}

const Efl_Event_Description* motionOf(Evas_Callback_Type type) {
  if (type == EVAS_CALLBACK_MOUSE_MOVE) return EFL_EVENT_POINTER_MOVE;
  return type == EVAS_CALLBACK_MOUSE_IN ? EFL_EVENT_POINTER_IN : type == EVAS_CALLBACK_MOUSE_OUT ? EFL_EVENT_POINTER_OUT : nullptr;
}

Evas_Object_Event_Cb objectCallbackFor(Evas_Callback_Type type) {
  switch (type) {
    case EVAS_CALLBACK_MOUSE_IN: return onMotion<Evas_Event_Mouse_In>;
    case EVAS_CALLBACK_MOUSE_OUT: return onMotion<Evas_Event_Mouse_Out>;
    case EVAS_CALLBACK_MOUSE_DOWN: return onInput<Evas_Event_Mouse_Down>;
    case EVAS_CALLBACK_MOUSE_UP: return onInput<Evas_Event_Mouse_Up>;
    case EVAS_CALLBACK_MOUSE_MOVE: return onMotion<Evas_Event_Mouse_Move>;
    case EVAS_CALLBACK_MOUSE_WHEEL: return onInput<Evas_Event_Mouse_Wheel>;
    case EVAS_CALLBACK_MULTI_DOWN: return onInput<Evas_Event_Multi_Down>;
    case EVAS_CALLBACK_MULTI_UP: return onInput<Evas_Event_Multi_Up>;
    case EVAS_CALLBACK_MULTI_MOVE: return onInput<Evas_Event_Multi_Move>;
    case EVAS_CALLBACK_KEY_DOWN: return onInput<Evas_Event_Key_Down>;
    case EVAS_CALLBACK_KEY_UP: return onInput<Evas_Event_Key_Up>;
    default: return notices::isNotice(type) ? onNotice : objectCallback;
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
    // In the middle of a frame, Evas would miss what they change, and later draw what they delete.
    case EVAS_CALLBACK_RENDER_FLUSH_PRE:
    case EVAS_CALLBACK_RENDER_FLUSH_POST:
      return [](void* data, Evas* canvas, void*) {
        notices::postAfterFrame(canvas, [=] { canvasCallback(data, canvas, nullptr, nullptr, nullptr); });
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
  const Efl_Event_Description* motion = motionOf(type);
  if (motion) {
    keepMouse(evas_object_evas_get(object));
    efl_event_callback_del(object, motion, noteWhetherStill, nullptr);
    efl_event_callback_priority_add(object, motion, INT16_MIN, noteWhetherStill, nullptr);
  }
  if (motion || notices::isNotice(type)) notices::watch(object, type);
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
