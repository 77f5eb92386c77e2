// Gives selections and drops to JavaScript as bytes with a length.
#include <Ecore_Evas.h>

#include <tuple>

#include "../symbols.h"
#include "shim.h"

namespace {

using ReadCallback = void (*)(void* data, const char* mimeType, const void* content, unsigned long length);
using DropCallback = void (*)(void* data, int kind, int x, int y, Elm_Xdnd_Action, const void* content,
                              unsigned long length);
using EndCallback = void (*)(void* data, Eina_Bool accepted);

// The addon has one function for each callback type, so `data` is left for the closure.
ReadCallback onRead = nullptr;
DropCallback onDropEvent = nullptr;
EndCallback onDragEnd = nullptr;

constexpr const char* kOfferedTypes[] = {
    "text/plain;charset=utf-8", "application/x-elementary-markup", "text/vcard", "application/xhtml+xml",
    "image/png", "image/jpeg", "image/x-ms-bmp", "image/gif", "image/tiff"};

// As in lib/custom/drop.ts.
enum DropEvent { kEnter, kLeave, kMove, kDrop };

Eina_Value deliver(void* data, const Eina_Value value, const Eina_Future*) {
  Eina_Content* content = value.type == EINA_VALUE_TYPE_CONTENT ? eina_value_to_content(&value) : nullptr;
  if (!content) {
    onRead(data, nullptr, nullptr, 0);
    return value;
  }
  const Eina_Slice bytes = eina_content_data_get(content);
  onRead(data, eina_content_type_get(content), bytes.mem, bytes.len);
  eina_content_free(content);
  return value;
}

void entered(void* data, Evas_Object*) { onDropEvent(data, kEnter, 0, 0, ELM_XDND_ACTION_UNKNOWN, nullptr, 0); }

void left(void* data, Evas_Object*) { onDropEvent(data, kLeave, 0, 0, ELM_XDND_ACTION_UNKNOWN, nullptr, 0); }

void moved(void* data, Evas_Object*, Evas_Coord x, Evas_Coord y, Elm_Xdnd_Action action) {
  onDropEvent(data, kMove, x, y, action, nullptr, 0);
}

// EFL leaves the position of a drop uninitialised.
Eina_Bool dropped(void* data, Evas_Object*, Elm_Selection_Data* drop) {
  onDropEvent(data, kDrop, 0, 0, drop->action, drop->data, drop->len);
  return EINA_TRUE;
}

void dragEnded(void* data, const Efl_Event* event) {
  struct Finished {
    unsigned int seat;
    Eina_Bool accepted;
  };
  efl_event_callback_del(event->object, event->desc, dragEnded, data);
  onDragEnd(data, static_cast<Finished*>(event->info)->accepted);
}

}  // namespace

// Unlike elm_cnp_selection_get, this also answers when there is nothing to read.
SHIM void shim_selection_read(Evas_Object* object, Elm_Sel_Type selection, const char** mimeTypes,
                              ReadCallback callback, void* data) {
  onRead = callback;
  Evas* canvas = evas_object_evas_get(object);
  const auto seat = evas_device_seat_id_get(evas_default_device_get(canvas, EVAS_DEVICE_CLASS_SEAT));
  const auto buffer = selection == ELM_SEL_TYPE_PRIMARY ? ECORE_EVAS_SELECTION_BUFFER_SELECTION_BUFFER
                                                        : ECORE_EVAS_SELECTION_BUFFER_COPY_AND_PASTE_BUFFER;
  Ecore_Evas* window = ecore_evas_ecore_evas_get(canvas);
  // Under X, nothing would ever answer.
  if (!ecore_evas_selection_exists(window, seat, buffer)) return callback(data, nullptr, nullptr, 0);
  // With no display, each read drops a reference that it never took to every type on offer.
  for (const char* type : kOfferedTypes) std::ignore = eina_stringshare_add(type);
  Eina_Array* accepted = eina_array_new(10);
  for (; *mimeTypes; mimeTypes++) eina_array_push(accepted, *mimeTypes);
  Eina_Future* read = ecore_evas_selection_get(window, seat, buffer, eina_array_iterator_new(accepted));
  eina_array_free(accepted);
  if (read) eina_future_then_from_desc(read, Eina_Future_Desc{deliver, data, nullptr});
  else callback(data, nullptr, nullptr, 0);
}

SHIM void shim_drop_events_add(Evas_Object* object, Elm_Sel_Format format, DropCallback callback, void* data) {
  onDropEvent = callback;
  elm_drop_target_add(object, format, entered, data, left, data, moved, data, dropped, data);
}

// elm_drag_start's own callback reads the seat in place of the answer, so it always says yes.
SHIM void shim_drag_end_cb_add(Evas_Object* object, EndCallback callback, void* data) {
  onDragEnd = callback;
  const auto* event = static_cast<Efl_Event_Description*>(node_efl::symbols::find("_EFL_UI_DND_EVENT_DRAG_FINISHED"));
  efl_event_callback_add(object, event, dragEnded, data);
}

// Under X, EFL ends a drag before the target has answered. This calls back when a target has taken a drop.
SHIM Eina_Bool shim_drop_taken_cb_set(void (*callback)(void*), void* data) {
  static void (*onTaken)(void*) = nullptr;
  static void* takenData = nullptr;
  const auto* type = static_cast<int*>(node_efl::symbols::find("ECORE_X_EVENT_XDND_FINISHED"));
  if (!type || *type == 0) return EINA_FALSE;
  if (!onTaken) {
    const auto handler = [](void*, int, void*) -> Eina_Bool {
      onTaken(takenData);
      return ECORE_CALLBACK_PASS_ON;
    };
    ecore_event_handler_add(*type, handler, nullptr);
  }
  onTaken = callback;
  takenData = data;
  return EINA_TRUE;
}
