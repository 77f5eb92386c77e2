#include "bulk-deletion.h"

#include <Elementary.h>

#include "handles.h"
#include "js.h"

namespace node_efl::bulk {

Evas* frozen = nullptr;

namespace {

// In canvas objects, of which a button has about ten.
constexpr int kMany = 500;

// Takes what lies inside `object` off `wanted`, and stops at 0.
int countDown(const Evas_Object* object, int wanted) {
  if (!efl_isa(object, EFL_CANVAS_GROUP_CLASS)) return wanted;
  Eina_Iterator* members = evas_object_smart_iterator_new(object);
  void* member = nullptr;
  while (members && wanted > 0 && eina_iterator_next(members, &member)) wanted = countDown(static_cast<Eo*>(member), wanted - 1);
  if (members) eina_iterator_free(members);
  return wanted;
}

bool holdsMuch(Evas_Object* container) {
  return container && !efl_invalidating_get(container) && !handles::isWindow(container) && countDown(container, kMany) == 0;
}

// The window follows the focus through events of the canvas.
bool holdsFocus(Evas_Object* container) {
  Evas_Object* at = evas_focus_get(evas_object_evas_get(container));
  while (at && at != container) at = evas_object_smart_parent_get(at);
  return at != nullptr;
}

}  // namespace

Freeze::Freeze(Evas_Object* container) : froze_(!frozen && holdsMuch(container) && !holdsFocus(container)) {
  if (!froze_) return;
  efl_wref_add(evas_object_evas_get(container), &frozen);
  evas_event_freeze(frozen);
}

Freeze::~Freeze() {
  if (froze_) thaw();
}

void thawFrozen() {
  Evas* canvas = frozen;
  efl_wref_del(canvas, &frozen);
  frozen = nullptr;
  // Thawing tells what is now under the pointer.
  const js::KeptFrame arguments;
  evas_event_thaw(canvas);
}

}  // namespace node_efl::bulk
