// Evas's software renderer finds a mapped picture's pixels with 16 bits before the point, and a sign among them. In a
// larger picture it reads outside the pixels. Such a picture is left out of the frame.
#include <algorithm>
#include <iterator>

#include "override.h"

extern "C" {
void* evas_common_image_new(unsigned width, unsigned height, unsigned alpha);
void evas_common_rgba_image_free(void* image);
}

namespace {

constexpr unsigned kMaxSide = 32767;

// Where a picture's private struct has its width and height depends on how EFL was built. A sample shows it.
size_t findSize() {
  constexpr unsigned kSample[] = {37, 11};
  constexpr size_t kSearched = 96;
  auto* words = static_cast<unsigned*>(evas_common_image_new(kSample[0], kSample[1], 0));
  const size_t place = std::search(words, words + kSearched, std::begin(kSample), std::end(kSample)) - words;
  evas_common_rgba_image_free(words);
  return place < kSearched ? place : 0;
}

bool isDrawable(const void* picture) {
  static const size_t place = isEfl126() ? findSize() : 0;
  const unsigned* size = static_cast<const unsigned*>(picture) + place;
  if (place == 0 || std::max(size[0], size[1]) <= kMaxSide) return true;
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
