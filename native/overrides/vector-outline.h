// Evas's rasteriser keeps pixel positions, and the count of an outline's points, in 16 bits, and checks neither. What
// reaches it depends on every matrix above a shape, on its stroke and on its dashes.
#pragma once

#include <Evas.h>

#include <algorithm>
#include <cmath>
#include <complex>

namespace node_efl {

constexpr int kMaxReach = 32000;
constexpr int kMaxPoints = 32000;

// How far a path reaches once it is transformed, and at most how many points its fill and its stroke take.
class Outline {
 public:
  Outline(Eo* shape, const Eina_Matrix3* matrix) : matrix_(matrix) {
    const double width = efl_gfx_shape_stroke_width_get(shape) * efl_gfx_shape_stroke_scale_get(shape);
    radius_ = std::abs(width * (matrix ? std::min(matrix->xx, matrix->yy) : 1)) / 2;
    margin_ = radius_ * std::max(2.0, efl_gfx_shape_stroke_miterlimit_get(shape));
    join_ = efl_gfx_shape_stroke_join_get(shape) == EFL_GFX_JOIN_ROUND ? 7 : 3;
    caps_ = efl_gfx_shape_stroke_cap_get(shape) == EFL_GFX_CAP_ROUND ? 16 : 6;
    efl_gfx_shape_stroke_dash_get(shape, &dashes_, &dashCount_);
    for (unsigned at = 0; at < dashCount_; at++) period_ += dashes_[at].length + dashes_[at].gap;
    follow(shape);
  }

  const char* problem(bool stroked) const {
    if (!inReach_) return "it reaches beyond 32,000 pixels";
    const bool fits = fillPoints_ <= kMaxPoints && (!stroked || strokePoints_ <= kMaxPoints);
    return fits ? nullptr : "its outline needs over 32,000 points; split it into several shapes";
  }

  // The rasteriser counts in 64ths of a pixel, and divides by zero where a pen of no width turns back.
  bool penVanishes() const { return radius_ < 1.0 / 64; }

 private:
  using Point = std::complex<double>;

  void follow(Eo* shape) {
    const Efl_Gfx_Path_Command* commands = nullptr;
    const double* numbers = nullptr;
    efl_gfx_path_get(shape, &commands, &numbers);
    const auto next = [&] { return numbers += 2, Point(numbers[-2], numbers[-1]); };
    Point start, at;
    for (; commands && *commands != EFL_GFX_PATH_COMMAND_TYPE_END && !problem(false); commands++) {
      if (*commands == EFL_GFX_PATH_COMMAND_TYPE_MOVE_TO) {
        place(start = at = next());
        strokePoints_ += caps_;
      } else if (*commands == EFL_GFX_PATH_COMMAND_TYPE_CUBIC_TO) {
        const Point a = next(), b = next(), end = next();
        const double length = std::abs(a - at) + std::abs(b - a) + std::abs(end - b);
        segment(length, curvePoints(transformed(at), place(a), place(b), place(end), 0), 14);
        at = end;
      } else {
        const Point end = *commands == EFL_GFX_PATH_COMMAND_TYPE_LINE_TO ? next() : start;
        place(end);
        segment(std::abs(end - at), 2, 2);
        at = end;
      }
    }
  }

  Point transformed(Point point) const {
    double x = point.real(), y = point.imag();
    if (matrix_) eina_matrix3_point_transform(matrix_, point.real(), point.imag(), &x, &y);
    return {x, y};
  }

  // Written so that NaN is out of reach.
  Point place(Point point) {
    const Point placed = transformed(point);
    inReach_ &= std::abs(placed.real()) + margin_ <= kMaxReach && std::abs(placed.imag()) + margin_ <= kMaxReach;
    fillPoints_++;
    return placed;
  }

  // Each dash is a path of its own, and so is what is left of one at a segment's end.
  void segment(double length, double points, double pointsOfDash) {
    strokePoints_ += points + join_;
    if (dashCount_ > 0) strokePoints_ += (1.1 * length / period_ + 1) * dashCount_ * (pointsOfDash + caps_);
  }

  // The stroker halves a curve until each piece turns by little. A pen wider than a piece's bend adds to its inner side.
  double curvePoints(Point a, Point b, Point c, Point d, int depth) const {
    if (!inReach_) return 0;
    Point heading;
    double turn = 0;
    for (const Point leg : {b - a, c - b, d - c}) {
      if (std::abs(leg) < 1.0 / 64) continue;
      if (heading != Point()) turn = std::max(turn, std::abs(std::arg(leg / heading)));
      heading = leg;
    }
    if (turn < 0.37 || depth == 11) return 3 * radius_ * turn + 0.1 < std::abs(d - a) ? 6 : 14;
    const Point ab = (a + b) / 2.0, bc = (b + c) / 2.0, cd = (c + d) / 2.0;
    const Point left = (ab + bc) / 2.0, right = (bc + cd) / 2.0, middle = (left + right) / 2.0;
    return curvePoints(a, ab, left, middle, depth + 1) + curvePoints(middle, right, cd, d, depth + 1);
  }

  const Eina_Matrix3* matrix_;
  const Efl_Gfx_Dash* dashes_ = nullptr;
  unsigned dashCount_ = 0;
  double radius_, margin_, join_, caps_, period_ = 0;
  double fillPoints_ = 0, strokePoints_ = 0;
  bool inReach_ = true;
};

}  // namespace node_efl
