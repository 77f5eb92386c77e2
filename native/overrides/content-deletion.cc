// A widget deletes content in the middle of its work, and that runs the content's listeners. Or a callback has it delete
// content that is in the middle of its own work.
#include "content-deletion.h"

#include <Elementary.h>

#include "../asking.h"
#include "../class-name.h"
#include "../deferred.h"
#include "../handles.h"
#include "../js.h"
#include "../scoped.h"
#include "override.h"
#include "theme-change.h"

namespace {

const Evas_Object* ownerOf(const Evas_Object* content) { return static_cast<Evas_Object*>(evas_object_data_get(content, "elm-parent")); }

}  // namespace

int node_efl::deletionsUnderWay = 0;

OVERRIDE void evas_object_del(Evas_Object* object) {
  static auto* const original = ORIGINAL(evas_object_del);
  if (node_efl::Asking::workOf(object) & node_efl::Asking::Spared) return;
  const node_efl::Deeper deleting(node_efl::deletionsUnderWay);
  // It would take its pending clicks as its hover goes, and one would open it anew with that hover.
  const Evas_Object* hoversel = object && node_efl::hasClass(object, "Elm.Hover") ? ownerOf(object) : nullptr;
  if (hoversel && node_efl::hasClass(hoversel, "Elm.Hoversel")) {
    const node_efl::Asking muted(elm_layout_edje_get(hoversel), node_efl::Asking::Muted);
    return original(object);
  }
  if (!node_efl::handles::has(object) && !node_efl::handles::isRetired(object)) return original(object);
  // Half the entry's parts are freed, and a widget in its text that has the focus would hand it to the entry.
  if (node_efl::isRestylingEntry && elm_object_widget_check(object) && efl_isa(evas_object_smart_parent_get(object), EFL_CANVAS_LAYOUT_CLASS))
    return void(ecore_job_add([](void* waiting) { original(static_cast<Eo*>(waiting)); }, object));
  const Evas_Object* owner = ownerOf(object);
  const Evas_Object* list = owner && node_efl::isRowList(owner) ? owner : nullptr;
  const node_efl::Asking dropping(list, node_efl::Asking::DroppingRow);
  // Any call that lays out the canvas can have a list drop content, whose work a callback need not have told of.
  const bool mayBeAtWork = node_efl::js::insideCallback() && (list || node_efl::Asking::isInterruptedWithin(object));
  if (mayBeAtWork && evas_object_ref_get(object) == 0) {
    node_efl::deferred::hold(object);
    node_efl::deferred::deleteObject(object);
  }
  original(object);
}
