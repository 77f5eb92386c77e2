// Evas draws a map's object, a proxy's source, a mask and a snapshot on a surface of that object's size. It counts the
// surface's bytes in an int, which may overflow to a small number, and it keeps tables for a row or a column on the stack.
// So too large a surface is left without pixels, as when memory runs out, and nothing is drawn on it or from it.
#include <Evas.h>

#include <algorithm>
#include <cstdint>

#include "override.h"
#include "picture-size.h"

namespace {

constexpr unsigned kMaxSide = 1 << 18;
// Four bytes each, rounded up to whole pages, still fit an int.
constexpr unsigned kMaxPixels = (1 << 29) - 1024;
// Evas finds the bytes of a square of this side negative, and allocates none.
constexpr unsigned kRefusedSide = 30000;

}  // namespace

OVERRIDE void* evas_cache_image_copied_data(void* cache, unsigned width, unsigned height, void* pixels, int alpha, Evas_Colorspace space) {
  static auto* const original = ORIGINAL(evas_cache_image_copied_data);
  const bool fits = std::max(width, height) <= kMaxSide && uint64_t{width} * height <= kMaxPixels;
  if (fits || pixels || !isEfl126()) return original(cache, width, height, pixels, alpha, space);
  // A mask's second surface, which Evas would fill from the first.
  if (space != EVAS_COLORSPACE_ARGB8888) return nullptr;
  EINA_LOG_ERR("A mapped object, a proxy's source, a mask or a snapshot is not drawn: %u by %u pixels is too large.", width, height);
  return original(cache, kRefusedSide, kRefusedSide, nullptr, alpha, space);
}

// The cache of scaled copies lists one that it could not fill anew with each drawing, which breaks its list.
OVERRIDE Eina_Bool evas_common_rgba_image_scalecache_prepare(void* source, void* target, void* context, int smooth, int fromX, int fromY,
                                                             int fromWidth, int fromHeight, int toX, int toY, int toWidth, int toHeight) {
  static auto* const original = ORIGINAL(evas_common_rgba_image_scalecache_prepare);
  const auto size = node_efl::sizeOfPicture(source);
  if (size && (*size)[0] == 0) return EINA_FALSE;
  return original(source, target, context, smooth, fromX, fromY, fromWidth, fromHeight, toX, toY, toWidth, toHeight);
}
