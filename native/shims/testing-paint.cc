// Painting on demand, and reading the result on any engine.
#include <algorithm>

#include "../overrides/list-layouts.h"
#include "testing.h"

using namespace node_efl::testing;

namespace {

void paint(Ecore_Evas* host) {
  // A buffer window that grows in the middle of a frame hears of it only with the next, and asks for none.
  node_efl::layOut(ecore_evas_get(host));
  ecore_evas_manual_render(host);
  evas_sync(ecore_evas_get(host));
}

uint8_t* appendRgba(uint32_t premultiplied, bool hasAlpha, uint8_t* out) {
  const uint32_t alpha = hasAlpha ? premultiplied >> 24 : 255;
  for (int shift : {16, 8, 0}) {
    *out++ = static_cast<uint8_t>(alpha ? std::min(255u, ((premultiplied >> shift) & 255) * 255 / alpha) : 0);
  }
  *out++ = static_cast<uint8_t>(alpha);
  return out;
}

}  // namespace

SHIM Eina_Bool shim_testing_paint() {
  // Widgets change their look through queued signals.
  edje_message_signal_process();
  bool painted = false;
  forEachAndFree<Ecore_Evas>(ecore_evas_ecore_evas_list_get(), [&](Ecore_Evas* host) {
    // Painting runs listeners, and one may have closed this window.
    Eina_List* open = ecore_evas_ecore_evas_list_get();
    const bool isOpen = eina_list_data_find(open, host);
    eina_list_free(open);
    if (!isOpen) return;
    Evas* canvas = efl_ref(ecore_evas_get(host));
    evas_sync(canvas);
    if (evas_changed_get(canvas)) {
      painted |= ecore_evas_visibility_get(host);
      if (ecore_evas_visibility_get(host)) paint(host);
      else node_efl::layOut(canvas);
    }
    efl_unref(canvas);
  });
  return painted;
}

SHIM Eina_Bool shim_testing_pixels(Evas_Object* window, int width, int height, uint8_t* rgba, unsigned length) {
  if (static_cast<uint64_t>(width) * static_cast<uint64_t>(height) * 4 != length) return false;
  Ecore_Evas* host = ecoreEvasOf(window);
  const bool hasAlpha = ecore_evas_alpha_get(host);
  // A snapshot image holds whatever is drawn below it.
  Evas_Object* snapshot = efl_ref(evas_object_image_filled_add(ecore_evas_get(host)));
  evas_object_image_snapshot_set(snapshot, EINA_TRUE);
  evas_object_pass_events_set(snapshot, EINA_TRUE);
  evas_object_layer_set(snapshot, EVAS_LAYER_MAX);
  evas_object_geometry_set(snapshot, 0, 0, width, height);
  evas_object_show(snapshot);
  paint(host);

  auto* pixels = static_cast<uint32_t*>(evas_object_image_data_get(snapshot, EINA_FALSE));
  // OpenGL reads its pixels back with no padding, and reports no stride.
  const int stride = std::max(width, evas_object_image_stride_get(snapshot) / 4);
  int gotWidth = 0, gotHeight = 0;
  evas_object_image_size_get(snapshot, &gotWidth, &gotHeight);
  const bool complete = pixels && gotWidth == width && gotHeight == height;
  for (int y = 0; complete && y < height; y++) {
    for (int x = 0; x < width; x++) rgba = appendRgba(pixels[y * stride + x], hasAlpha, rgba);
  }
  evas_object_del(snapshot);
  efl_unref(snapshot);
  return complete;
}
