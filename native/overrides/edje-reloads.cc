// As Edje places its parts it resizes or hides their content, which may call back. If that gives the Edje object another
// group, as many of a widget's setters do, Edje goes on with parts that are freed. So such a group is loaded by a job.
#include <Ecore.h>
#include <Edje.h>

#include "../asking.h"
#include "override.h"

using node_efl::Asking;

// resizes.cc notes resizing, and shims/interceptors.cc showing and hiding.
OVERRIDE Eina_Error efl_file_load(Eo* object) {
  static auto* const original = ORIGINAL(efl_file_load);
  if (!Asking::isPlacingMemberOf(object) || !efl_isa(object, EFL_CANVAS_LAYOUT_CLASS)) return original(object);
  ecore_job_add([](void* waiting) { original(static_cast<Eo*>(waiting)); }, object);
  return 0;
}
