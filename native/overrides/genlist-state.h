// The start of a genlist's private state in EFL 1.26. Only the fields that are used have names of their own.
#pragma once

#include <Elementary.h>

#include "../class-name.h"
#include "override.h"

namespace node_efl {

struct GenlistState {
  void* parts[5];
  Evas_Object* self;
  void* lists[8];
  int counts[8];
  void* blocks;
  int sizes[5];
  Ecore_Job* update;
  Ecore_Idle_Enterer* queueWorker;
  Ecore_Idler* recalculation;
  // The rows that are in no block yet.
  Eina_List* queue;
  void* rowsAndCache[7];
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

// Null if this EFL lays it out otherwise.
inline GenlistState* stateOfGenlist(const Evas_Object* list) {
  if (!isEfl126() || !hasClass(list, "Elm.Genlist")) return nullptr;
  auto* state = static_cast<GenlistState*>(efl_data_scope_get(list, efl_class_get(list)));
  return state->self == list ? state : nullptr;
}

}  // namespace node_efl
