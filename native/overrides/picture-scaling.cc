// Both of the software renderer's ways to scale a picture read outside a large one.
//
// Smoothing uses tables that it never fills for over 32,767 pixels a side, so such a picture is sampled instead.
// Sampling multiplies a place in the scaled picture by the picture's side, in an int. So it is given only the part that
// lands on the target, and nothing if even that overflows.
#include <algorithm>
#include <climits>
#include <cstdint>

#include "override.h"
#include "picture-size.h"

namespace {

constexpr int kMaxSmoothSide = 32767;

struct Range {
  int start, length;
};

bool canSmooth(Range across, Range down) { return std::max(across.length, down.length) <= kMaxSmoothSide; }

bool overflows(Range from, Range to, int targetSide) {
  return std::min<int64_t>(to.length, int64_t{targetSide} - to.start) * from.length > INT_MAX;
}

// Along one axis. Gives whether what is left can be sampled.
bool narrow(Range& from, Range& to, int targetSide) {
  if (from.length <= 0 || to.length <= 0 || !overflows(from, to, targetSide)) return true;
  const int64_t hidden = std::max<int64_t>(0, -int64_t{to.start});
  const int64_t reached = std::min<int64_t>(to.length, int64_t{targetSide} - to.start);
  if (hidden >= reached) return false;
  const int64_t first = hidden * from.length / to.length, last = (reached * from.length + to.length - 1) / to.length;
  const int64_t start = first * to.length / from.length, end = (last * to.length + from.length - 1) / from.length;
  from = {static_cast<int>(from.start + first), static_cast<int>(last - first)};
  to = {static_cast<int>(to.start + start), static_cast<int>(end - start)};
  if (!overflows(from, to, targetSide)) return true;
  EINA_LOG_ERR("A picture is not drawn: %d pixels cannot be scaled to %d.", from.length, to.length);
  return false;
}

struct Scaling {
  Range fromX, fromY, toX, toY;

  bool fitTo(const void* target) {
    if (fromX.length == toX.length && fromY.length == toY.length) return true;
    const auto size = node_efl::sizeOfPicture(target);
    return !size || (narrow(fromX, toX, (*size)[0]) && narrow(fromY, toY, (*size)[1]));
  }
};

}  // namespace

#define REGIONS int fromX, int fromY, int fromWidth, int fromHeight, int toX, int toY, int toWidth, int toHeight
#define SCALING Scaling{{fromX, fromWidth}, {fromY, fromHeight}, {toX, toWidth}, {toY, toHeight}}
#define SPREAD(s) s.fromX.start, s.fromY.start, s.fromX.length, s.fromY.length, s.toX.start, s.toY.start, s.toX.length, s.toY.length

OVERRIDE Eina_Bool evas_common_scale_rgba_in_to_out_clip_sample(void* source, void* target, void* context, REGIONS) {
  static auto* const original = ORIGINAL(evas_common_scale_rgba_in_to_out_clip_sample);
  auto scaling = SCALING;
  return scaling.fitTo(target) && original(source, target, context, SPREAD(scaling));
}

OVERRIDE Eina_Bool evas_common_scale_rgba_in_to_out_clip_smooth(void* source, void* target, void* context, REGIONS) {
  static auto* const original = ORIGINAL(evas_common_scale_rgba_in_to_out_clip_smooth);
  const auto scaling = SCALING;
  auto* const scale = canSmooth(scaling.fromX, scaling.fromY) ? original : evas_common_scale_rgba_in_to_out_clip_sample;
  return scale(source, target, context, SPREAD(scaling));
}

// The drawing thread calls these two.
OVERRIDE void evas_common_scale_rgba_sample_draw(void* source, void* target, int clipX, int clipY, int clipWidth, int clipHeight, unsigned colour,
                                                 int operation, REGIONS, void* mask, int maskX, int maskY) {
  static auto* const original = ORIGINAL(evas_common_scale_rgba_sample_draw);
  auto scaling = SCALING;
  if (scaling.fitTo(target)) original(source, target, clipX, clipY, clipWidth, clipHeight, colour, operation, SPREAD(scaling), mask, maskX, maskY);
}

OVERRIDE void evas_common_scale_rgba_smooth_draw(void* source, void* target, int clipX, int clipY, int clipWidth, int clipHeight, unsigned colour,
                                                 int operation, REGIONS, void* mask, int maskX, int maskY) {
  static auto* const original = ORIGINAL(evas_common_scale_rgba_smooth_draw);
  const auto scaling = SCALING;
  auto* const scale = canSmooth(scaling.fromX, scaling.fromY) ? original : evas_common_scale_rgba_sample_draw;
  scale(source, target, clipX, clipY, clipWidth, clipHeight, colour, operation, SPREAD(scaling), mask, maskX, maskY);
}
