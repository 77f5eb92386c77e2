// Evas's software renderer finds a mapped picture's pixels with 16 bits before the point, and a sign among them. In a
// larger picture it reads outside the pixels. Such a picture is left out of the frame.
#include <algorithm>

#include "override.h"
#include "picture-size.h"

namespace {

constexpr unsigned kMaxSide = 32767;

bool isDrawable(const void* picture) {
  const auto size = node_efl::sizeOfPicture(picture);
  if (!size || std::max((*size)[0], (*size)[1]) <= kMaxSide) return true;
  EINA_LOG_ERR("An object with a map is not drawn: it is over %u pixels a side.", kMaxSide);
  return false;
}

}  // namespace

OVERRIDE void evas_common_map_rgba(void* source, void* target, void* context, int count, void* points, int smooth, int level) {
  static auto* const original = ORIGINAL(evas_common_map_rgba);
  if (isDrawable(source)) original(source, target, context, count, points, smooth, level);
}

OVERRIDE Eina_Bool evas_common_map_thread_rgba_cb(void* source, void* target, void* context, void* map, int smooth, int level,
                                                  int offset, void* enqueue) {
  static auto* const original = ORIGINAL(evas_common_map_thread_rgba_cb);
  return isDrawable(source) && original(source, target, context, map, smooth, level, offset, enqueue);
}
