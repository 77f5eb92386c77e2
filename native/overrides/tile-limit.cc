// Evas visits every tile of an image, shown or not, and takes about a second for two million. An image that would have
// more gets larger tiles, until it is small enough again.
#include <Evas.h>

#include <cmath>
#include <cstdlib>

#include "override.h"

namespace {

// Enough to cover 1920 by 1080 with single pixels.
constexpr double kMaxTiles = 1 << 21;
constexpr char kWanted[] = "node-efl.fill";

struct Fill {
  int x, y, width, height;
  bool isEnlarged;
};

void setFill(Evas_Object* image, int x, int y, int width, int height) {
  static auto* const original = ORIGINAL(evas_object_image_fill_set);
  original(image, x, y, width, height);
}

void applyWithinLimit(Evas_Object* image, Fill* wanted) {
  int width = 0, height = 0;
  evas_object_geometry_get(image, nullptr, nullptr, &width, &height);
  const auto tilesAt = [&](double scale) { return std::ceil(width / (wanted->width * scale)) * std::ceil(height / (wanted->height * scale)); };
  int scale = 1;
  while (tilesAt(scale) > kMaxTiles) scale *= 2;
  if (scale > 1 && !wanted->isEnlarged) EINA_LOG_ERR("An image's tiles are enlarged: it would have over %.0f.", kMaxTiles);
  wanted->isEnlarged = scale > 1;
  // A side that one tile covers needs no more, and could overflow.
  const auto enlarged = [&](int tile, int side) { return static_cast<int>(std::fmax(tile, std::fmin(1.0 * tile * scale, side))); };
  setFill(image, wanted->x, wanted->y, enlarged(wanted->width, width), enlarged(wanted->height, height));
}

Fill* wantedBy(Evas_Object* image) {
  if (auto* known = static_cast<Fill*>(efl_key_data_get(image, kWanted))) return known;
  auto* wanted = new Fill{};
  efl_key_data_set(image, kWanted, wanted);
  const auto onResize = [](void* fill, Evas*, Evas_Object* resized, void*) {
    if (!evas_object_image_filled_get(resized)) applyWithinLimit(resized, static_cast<Fill*>(fill));
  };
  evas_object_event_callback_add(image, EVAS_CALLBACK_RESIZE, onResize, wanted);
  efl_event_callback_add(image, EFL_EVENT_DESTRUCT, [](void* fill, const Efl_Event*) { delete static_cast<Fill*>(fill); }, wanted);
  return wanted;
}

}  // namespace

OVERRIDE void evas_object_image_fill_set(Evas_Object* image, int x, int y, int width, int height) {
  if (width == 0 || height == 0 || !efl_isa(image, EFL_GFX_FILL_INTERFACE) || efl_invalidating_get(image))
    return setFill(image, x, y, width, height);
  Fill* wanted = wantedBy(image);
  *wanted = {x, y, std::abs(width), std::abs(height), wanted->isEnlarged};
  applyWithinLimit(image, wanted);
}
