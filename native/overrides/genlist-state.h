// The start of a genlist's private state in EFL 1.26. Only the fields that are used have names of their own.
#pragma once

#include <Elementary.h>

namespace node_efl {

struct GenlistState {
  void* parts[5];
  Evas_Object* self;
  void* lists[8];
  int counts[8];
  void* blocks;
  int sizes[5];
  void* jobsAndRows[11];
  int scrolling[3];
  void* timers[4];
  double startTime;
  int touches[8 + 2 * 12 + 5];
  double longPressTimeout;
  void* comparisons[2];
  int scrollType;
  void* eventBlocker;
  // The rows that the tree effect moves.
  Eina_List* movingRows;
};

}  // namespace node_efl
