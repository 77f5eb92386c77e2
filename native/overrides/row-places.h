#pragma once

#include <Evas.h>

namespace node_efl {

// Lives while one of many rows is added at a genlist's end. A layout visits the whole list, so one in every turn of a
// long fill would take quadratic time. Most of these rows ask for none, and `placeRows` must follow the last.
class BulkAppend {
 public:
  explicit BulkAppend(const Evas_Object* genlist);
  BulkAppend(const BulkAppend&) = delete;
  ~BulkAppend();

 private:
  const Evas_Object* outer_;
};

void placeRows(Evas_Object* genlist);

}  // namespace node_efl
