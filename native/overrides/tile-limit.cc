// Evas visits every tile of an image, shown or not, and takes about a second for two million. An image that would have
// more gets larger tiles, until it is small enough again.
//
// Evas also multiplies a tile's side by the window's in an int, and takes a side that overflows for one pixel. So an
// image stops growing where even that leaves few enough tiles.
#include "tile-limit.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>

#include "override.h"

namespace {

// Enough to cover 1920 by 1080 with single pixels.
constexpr int kMaxTiles = 1 << 21;
// The longest that overflows in no window.
constexpr int kSafeSide = 65535;
constexpr char kChange[] = "node-efl.fill";

struct Fill {
  int x, y, width, height;

  bool operator==(const Fill& other) const { return x == other.x && y == other.y && width == other.width && height == other.height; }
};

// Kept only by an image that has once been given other tiles than it asked for.
struct Change {
  Fill wanted, applied;
};

// Calls no method, which would use up the efl_super() of a call that is on its way.
bool isImage(const Eo* object) { return efl_isa(object, EFL_GFX_FILL_INTERFACE); }

bool isHuge(Eina_Size2D size) { return int64_t{std::max(size.w, 1)} * std::max(size.h, 1) > kMaxTiles; }

void setFill(Evas_Object* image, const Fill& fill) {
  static auto* const original = ORIGINAL(evas_object_image_fill_set);
  original(image, fill.x, fill.y, fill.width, fill.height);
}

bool hasTooManyTiles(const Fill& fill, Eina_Size2D size) {
  const auto along = [](double side, int tile) { return tile > kSafeSide ? side : std::ceil(side / tile); };
  return along(size.w, fill.width) * along(size.h, fill.height) > kMaxTiles;
}

Fill withinLimit(Fill fill, Eina_Size2D size) {
  if (hasTooManyTiles(fill, size)) fill = {fill.x, fill.y, std::min(fill.width, kSafeSide), std::min(fill.height, kSafeSide)};
  // A side that one tile covers needs no more.
  const auto doubled = [](int tile, int side) { return std::max(tile, std::min({2 * tile, side, kSafeSide})); };
  while (hasTooManyTiles(fill, size)) fill = {fill.x, fill.y, doubled(fill.width, size.w), doubled(fill.height, size.h)};
  return fill;
}

// Such a tile would be drawn a pixel wide, up to millions of times.
Fill withoutOverflow(const Evas_Object* image, Fill fill) {
  if (std::max(fill.width, fill.height) <= kSafeSide) return fill;
  int width = 0, height = 0;
  evas_output_size_get(evas_object_evas_get(image), &width, &height);
  const auto safe = [](int tile, int window) { return int64_t{tile} * window > INT32_MAX ? kSafeSide : tile; };
  return {fill.x, fill.y, safe(fill.width, width), safe(fill.height, height)};
}

Change* changeOf(const Evas_Object* image) { return static_cast<Change*>(efl_key_data_get(image, kChange)); }

void refill(Evas_Object* image);

Change* startChange(Evas_Object* image) {
  EINA_LOG_ERR("An image's tiles are changed: Evas would visit over %d.", kMaxTiles);
  auto* change = new Change{};
  efl_key_data_set(image, kChange, change);
  evas_object_event_callback_add(image, EVAS_CALLBACK_RESIZE, [](void*, Evas*, Evas_Object* resized, void*) { refill(resized); }, nullptr);
  efl_event_callback_add(image, EFL_EVENT_DESTRUCT, [](void* ended, const Efl_Event*) { delete static_cast<Change*>(ended); }, change);
  return change;
}

void apply(Evas_Object* image, Fill wanted) {
  const Fill allowed = withinLimit(withoutOverflow(image, wanted), efl_gfx_entity_size_get(image));
  Change* change = changeOf(image);
  if (change || !(allowed == wanted)) *(change ? change : startChange(image)) = {wanted, allowed};
  setFill(image, allowed);
}

void refill(Evas_Object* image) {
  Fill now{};
  evas_object_image_fill_get(image, &now.x, &now.y, &now.width, &now.height);
  if (now.width == 0 || now.height == 0 || evas_object_image_filled_get(image)) return;
  const Change* change = changeOf(image);
  apply(image, change && change->applied == now ? change->wanted : now);
}

}  // namespace

OVERRIDE void evas_object_image_fill_set(Evas_Object* image, int x, int y, int width, int height) {
  if (width == 0 || height == 0 || !isImage(image) || efl_invalidating_get(image))
    return setFill(image, {x, y, width, height});
  apply(image, {x, y, std::abs(width), std::abs(height)});
}

// Edje gives its parts their tiles this way, after their size.
OVERRIDE void efl_gfx_fill_set(Eo* image, Eina_Rect fill) {
  static auto* const original = ORIGINAL(efl_gfx_fill_set);
  original(image, fill);
  if (!image || efl_invalidating_get(image)) return;
  if (std::max(fill.w, fill.h) > kSafeSide || isHuge(efl_gfx_entity_size_get(image))) refill(image);
}

void node_efl::resizeWithinTileLimit(Eo* object, Eina_Size2D size, void (*resize)(Eo*, Eina_Size2D)) {
  if (!isHuge(size) || !isImage(object)) return resize(object, size);
  const bool isWide = size.w > size.h;
  resize(object, {std::min(size.w, isWide ? kMaxTiles : kSafeSide), std::min(size.h, isWide ? kSafeSide : kMaxTiles)});
  if (isImage(object) && !efl_invalidating_get(object)) refill(object);
}
