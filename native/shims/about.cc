// What `node-efl doctor` reports about EFL.
#include <cstdio>

#include "shim.h"

SHIM const char* shim_efl_version() {
  static char text[48];
  std::snprintf(text, sizeof text, "%d.%d.%d", elm_version->major, elm_version->minor, elm_version->micro);
  return text;
}

SHIM const char* shim_engine_name(Evas_Object* window) {
  return ecore_evas_engine_name_get(ecore_evas_ecore_evas_get(evas_object_evas_get(window)));
}
