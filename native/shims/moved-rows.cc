// Unless a genlist is homogeneous, a row that is moved waits in a queue, and meanwhile still points at the block of rows that
// it has left. Deleting or moving it again then takes it out of that block twice, though the block may be freed.
#include <initializer_list>

#include "../overrides/genlist-state.h"
#include "shim.h"

namespace {

// How EFL's private records begin.
struct IdleEnterer {
  Ecore_Task_Cb work;
};
struct Row {
  void* base;
  Eina_Inlist siblings;
  struct {
    Row* row;
    void *list, *block;
  }* place;
};

void settleRow(void*, Evas_Object* list, void* item) {
  node_efl::GenlistState* state = node_efl::stateOfGenlist(list);
  if (!state || !state->queue) return;
  if (Ecore_Idle_Enterer* enterer = state->queueWorker) {
    const Ecore_Task_Cb work = reinterpret_cast<IdleEnterer*>(enterer)->work;
    ecore_idle_enterer_del(enterer);
    state->queueWorker = nullptr;
    while (state->queue && work(list)) {}
    return;
  }
  // A list that has no width does not work on its queue. The row then waits as a new one does.
  auto* row = static_cast<Row*>(efl_data_scope_get(static_cast<Eo*>(item), efl_class_get(static_cast<Eo*>(item))));
  if (eina_list_last_data_get(state->queue) == row) row->place->block = nullptr;
}

}  // namespace

SHIM Evas_Object* shim_genlist_add(Evas_Object* parent) {
  Evas_Object* list = elm_genlist_add(parent);
  for (const char* signal : {"moved,after", "moved,before"}) {
    if (list) evas_object_smart_callback_add(list, signal, settleRow, nullptr);
  }
  return list;
}
