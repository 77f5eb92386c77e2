// Keeps from Ector, which draws Evas's vector shapes, what it would crash or hang on.

#include "override.h"
#include "vector-outline.h"

using node_efl::kMaxReach;
using node_efl::Outline;

namespace {

constexpr int kMaxBufferSide = 8192;

template <class Function>
Function* efl(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

// A renderer has a copy of its shape, which is made afresh after every change. Ector installs no headers.
void keepDrawable(Eo* renderer) {
  static auto* const matrixOf = efl<const Eina_Matrix3*(const Eo*)>("ector_renderer_transformation_get");
  static auto* const strokeFillOf = efl<const Eo*(const Eo*)>("ector_renderer_shape_stroke_fill_get");
  static auto* const setStrokeFill = efl<void(Eo*, const Eo*)>("ector_renderer_shape_stroke_fill_set");
  const Outline outline(renderer, matrixOf(renderer));
  if (outline.penVanishes()) {
    efl_gfx_shape_stroke_color_set(renderer, 0, 0, 0, 0);
    setStrokeFill(renderer, nullptr);
  }
  int alpha = 0;
  efl_gfx_shape_stroke_color_get(renderer, nullptr, nullptr, nullptr, &alpha);
  if (const char* problem = outline.problem(alpha > 0 || strokeFillOf(renderer))) {
    EINA_LOG_ERR("A vector shape is not drawn: %s.", problem);
    efl_gfx_path_reset(renderer);
  }
}

bool isShown(const Eo* node) {
  return !efl_isa(node, EFL_CANVAS_VG_NODE_CLASS) || (efl_gfx_entity_visible_get(node) && isShown(efl_parent_get(node)));
}

}  // namespace

// Ector's worker threads report to whoever waits next, even about a gradient that has been freed since. Where it
// counts one processor it has none, and does each job as it draws.
OVERRIDE int eina_cpu_count() {
  static auto* const original = ORIGINAL(eina_cpu_count);
  return isEfl126() && isInLibrary(__builtin_return_address(0), "libector.") ? 1 : original();
}

// Evas hands a shape to its renderer this way, after the matrix and just before it asks for the job.
OVERRIDE void efl_gfx_path_copy_from(Eo* copy, const Eo* shape) {
  static auto* const original = ORIGINAL(efl_gfx_path_copy_from);
  static auto* const setVisible = efl<void(Eo*, Eina_Bool)>("ector_renderer_visibility_set");
  static auto* const rendererClass = efl<const Efl_Class*()>("ector_renderer_class_get");
  original(copy, shape);
  if (!isEfl126() || !rendererClass || !efl_isa(copy, rendererClass())) return;
  // A job for what is not drawn would be kept, with a pointer to a path that the next change frees.
  if (isShown(shape)) keepDrawable(copy);
  else setVisible(copy, EINA_FALSE);
}

// Where a dash ends on a curve. Eina's own searches until two rounded lengths are equal, which may be never.
OVERRIDE double eina_bezier_t_at(const Eina_Bezier* curve, double length) {
  if (length >= eina_bezier_length_get(curve)) return 1;
  double low = 0, high = 1;
  for (int step = 0; step < 20; step++) {
    const double middle = (low + high) / 2;
    Eina_Bezier whole = *curve, first;
    eina_bezier_on_interval(&whole, 0, middle, &first);
    (eina_bezier_length_get(&first) < length ? low : high) = middle;
  }
  return high;
}

// Evas draws a tree into one buffer as large as its bounds, of which only what lies inside the object is shown.
OVERRIDE void efl_gfx_path_bounds_get(const Eo* node, Eina_Rect* bounds) {
  static auto* const original = ORIGINAL(efl_gfx_path_bounds_get);
  original(node, bounds);
  if (!efl_isa(efl_parent_get(node), EFL_CANVAS_OBJECT_CLASS)) {
    // A shape that is not drawn takes no room.
    const auto inReach = [](double start, double length) { return length >= 0 && start >= -kMaxReach && start + length <= kMaxReach; };
    const bool isShape = efl_isa(node, EFL_CANVAS_VG_SHAPE_CLASS);
    if (isShape && !(inReach(bounds->x, bounds->w) && inReach(bounds->y, bounds->h))) *bounds = {};
    return;
  }
  const auto trim = [](int& start, int& length) {
    if (length >= 0 && length <= kMaxBufferSide) return;
    const double from = std::clamp<double>(start, 0, kMaxBufferSide);
    length = static_cast<int>(std::clamp<double>(static_cast<double>(start) + length, from, kMaxBufferSide) - from);
    start = static_cast<int>(from);
  };
  trim(bounds->x, bounds->w);
  trim(bounds->y, bounds->h);
}
