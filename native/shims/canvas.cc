#include <cstring>

#include "shim.h"

SHIM Eina_Bool shim_canvas_is_socket(Evas* canvas) {
  const char* engine = ecore_evas_engine_name_get(ecore_evas_ecore_evas_get(canvas));
  return engine && std::strcmp(engine, "extn_socket") == 0;
}
