#pragma once

#include <Evas.h>

namespace node_efl {

// Lives while `widget` asks a callback in the middle of its work. A new theme or layout for it then waits for a job.
class Asking {
 public:
  explicit Asking(const Evas_Object* widget);
  Asking(const Asking&) = delete;
  ~Asking();

  static bool is(const Evas_Object* widget);

 private:
  const Evas_Object* widget_;
  const Asking* outer_;
};

}  // namespace node_efl
