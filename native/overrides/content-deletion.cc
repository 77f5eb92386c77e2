// A widget deletes content in the middle of its work, and that runs the content's listeners.
#include <Elementary.h>

#include "../class-name.h"
#include "../handles.h"
#include "asking.h"
#include "override.h"
#include "theme-change.h"

namespace {

const Evas_Object* listOf(const Evas_Object* content) {
  const auto* holder = elm_object_widget_check(content) ? elm_object_parent_widget_get(content)
                                                        : static_cast<Evas_Object*>(evas_object_data_get(content, "elm-parent"));
  return holder && (node_efl::hasClass(holder, "Elm.Genlist") || node_efl::hasClass(holder, "Elm.Gengrid")) ? holder : nullptr;
}

}  // namespace

OVERRIDE void evas_object_del(Evas_Object* object) {
  static auto* const original = ORIGINAL(evas_object_del);
  if (!node_efl::handles::has(object)) return original(object);
  // Half the entry's parts are freed, and a widget in its text that has the focus would hand it to the entry.
  if (node_efl::isRestylingEntry && elm_object_widget_check(object) && efl_isa(evas_object_smart_parent_get(object), EFL_CANVAS_LAYOUT_CLASS))
    return void(ecore_job_add([](void* waiting) { original(static_cast<Eo*>(waiting)); }, object));
  const node_efl::Asking dropping(listOf(object), node_efl::Asking::kRowIsHalfMade);
  original(object);
}
