#pragma once

#include "textblock-state.h"

namespace node_efl::textblock {

// Lays the cursor's text out. While this lives, that layout stands.
class FittedOnce {
 public:
  explicit FittedOnce(const Evas_Textblock_Cursor* cursor);
  FittedOnce(const FittedOnce&) = delete;
  ~FittedOnce();

 private:
  const Evas_Object* const outer_;
};

}  // namespace node_efl::textblock
