#pragma once

#include <Evas.h>

namespace node_efl {

// Lives while `widget` asks a callback in the middle of its work. A new theme or layout for it then waits for a job.
class Asking {
 public:
  static constexpr bool kRowIsHalfMade = true;

  explicit Asking(const Evas_Object* widget, bool rowIsHalfMade = false);
  Asking(const Asking&) = delete;
  ~Asking();

  static bool is(const Evas_Object* widget);
  static bool hasHalfMadeRow(const Evas_Object* widget);

 private:
  const Evas_Object* widget_;
  bool rowIsHalfMade_;
  const Asking* outer_;
};

}  // namespace node_efl
