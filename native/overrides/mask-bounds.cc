// An image that clips an object is its mask. The software renderer counts on drawing only where the mask is, but Evas
// widens the area again for a map, a proxy or a window's frame. It then reads outside the mask.
#include "override.h"
#include "picture-size.h"

extern "C" void* evas_common_image_cache_get();

namespace {

// The start of Evas's drawing context in EFL 1.26.
struct Context {
  void* fontHooks[8];
  int cutoutTarget[4];
  void* canvas;
  void* const* mask;
  int clip[4];
  int maskX, maskY;
};

// OpenGL's masks are of another type, and need no help.
bool isOfSoftware(void* const* picture) {
  constexpr size_t kPlaceOfCache = 4;
  return picture[kPlaceOfCache] == evas_common_image_cache_get();
}

std::optional<Eina_Rectangle> areaOfMask(const Context* context) {
  if (!isEfl126() || !context->mask || !isOfSoftware(context->mask)) return std::nullopt;
  const auto size = node_efl::sizeOfPicture(context->mask);
  if (!size) return std::nullopt;
  return Eina_Rectangle{context->maskX, context->maskY, static_cast<int>((*size)[0]), static_cast<int>((*size)[1])};
}

}  // namespace

OVERRIDE void evas_common_draw_context_set_clip(Context* context, int x, int y, int width, int height) {
  static auto* const original = ORIGINAL(evas_common_draw_context_set_clip);
  Eina_Rectangle clip{x, y, width, height};
  const auto mask = areaOfMask(context);
  if (mask && !eina_rectangle_intersection(&clip, &*mask)) clip = {mask->x, mask->y, 0, 0};
  original(context, clip.x, clip.y, clip.w, clip.h);
}

OVERRIDE void evas_common_draw_context_unset_clip(Context* context) {
  static auto* const original = ORIGINAL(evas_common_draw_context_unset_clip);
  if (const auto mask = areaOfMask(context)) evas_common_draw_context_set_clip(context, mask->x, mask->y, mask->w, mask->h);
  else original(context);
}
