#pragma once

#include <Evas.h>

namespace node_efl {

// While it lives, a new theme for `widget` waits for a job. For a callback that the widget asks in the middle of its work.
class ThemeHold {
 public:
  explicit ThemeHold(const Evas_Object* widget);
  ThemeHold(const ThemeHold&) = delete;
  ~ThemeHold();

  static bool covers(const Evas_Object* widget);

 private:
  const Evas_Object* widget_;
  const ThemeHold* outer_;
};

}  // namespace node_efl
