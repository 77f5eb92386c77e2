// Smart callbacks. Those that a widget sends in the middle of a layout or a new theme are notices.
#include "../class-name.h"
#include "../notices.h"
#include "shim.h"

namespace {

// The addon has one function for each callback type, so one variable serves every registration.
Evas_Smart_Cb signalCallback = nullptr;

void onNotice(void* data, Evas_Object* object, void* payload) {
  if (payload) return signalCallback(data, object, payload);
  node_efl::notices::post(object, [=] { signalCallback(data, object, nullptr); });
}

bool isNotice(const Evas_Object* object, const char* signal) {
  for (const char* family : {"scroll", "edge,", "zoom,", "load", "download,", "theme,changed", "language,changed"}) {
    if (eina_str_has_prefix(signal, family)) return true;
  }
  return eina_streq(signal, "changed") && node_efl::hasClass(object, "Elm.Genlist");
}

}  // namespace

SHIM void shim_smart_callback_priority_add(Evas_Object* object, const char* signal, short priority, Evas_Smart_Cb callback, void* data) {
  signalCallback = callback;
  const bool waits = isNotice(object, signal);
  if (waits) node_efl::notices::watch(object);
  evas_object_smart_callback_priority_add(object, signal, priority, waits ? onNotice : callback, data);
}

SHIM void shim_smart_callback_add(Evas_Object* object, const char* signal, Evas_Smart_Cb callback, void* data) {
  shim_smart_callback_priority_add(object, signal, EVAS_CALLBACK_PRIORITY_DEFAULT, callback, data);
}

SHIM void shim_smart_callback_del(Evas_Object* object, const char* signal, Evas_Smart_Cb callback, void* data) {
  evas_object_smart_callback_del_full(object, signal, isNotice(object, signal) ? onNotice : callback, data);
}
