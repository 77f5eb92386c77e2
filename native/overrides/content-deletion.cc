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
#include "window-closing.h"

using node_efl::Asking;

namespace {

const Evas_Object* ownerOf(const Evas_Object* content) { return static_cast<Evas_Object*>(evas_object_data_get(content, "elm-parent")); }

// Any call that lays out the canvas can have `list` drop content, whose work no callback need have told of.
void keepIfAtWork(Evas_Object* content, const Evas_Object* list) {
  if (!list && !Asking::isInterruptedWithin(content)) return;
  node_efl::deferred::hold(content);
  // A callback that draws a row has yet to give its answer to that row's list.
  if (Asking::is(content) || (list && node_efl::isRestyling())) return;
  node_efl::deferred::deleteObject(content);
}

}  // namespace

int node_efl::deletionsUnderWay = 0;

OVERRIDE void evas_object_del(Evas_Object* object) {
  static auto* const original = ORIGINAL(evas_object_del);
  if (object) node_efl::forgetCloseRequest(object);
  if (Asking::workOf(object) & Asking::Spared) return;
  const node_efl::Deeper deleting(node_efl::deletionsUnderWay);
  // It would take its pending clicks as its hover goes, and one would open it anew with that hover.
  const Evas_Object* hoversel = object && node_efl::hasClass(object, "Elm.Hover") ? ownerOf(object) : nullptr;
  if (hoversel && node_efl::hasClass(hoversel, "Elm.Hoversel")) {
    const Asking muted(elm_layout_edje_get(hoversel), Asking::Muted);
    return original(object);
  }
  if (!node_efl::handles::has(object) && !node_efl::handles::isRetired(object)) return original(object);
  // Half the entry's parts are freed, and a widget in its text that has the focus would hand it to the entry.
  if (node_efl::isRestylingEntry && elm_object_widget_check(object) && efl_isa(evas_object_smart_parent_get(object), EFL_CANVAS_LAYOUT_CLASS))
    return void(ecore_job_add([](void* waiting) { original(static_cast<Eo*>(waiting)); }, object));
  const Evas_Object* owner = ownerOf(object);
  const Evas_Object* list = owner && node_efl::isRowList(owner) ? owner : nullptr;
  const Asking dropping(list, Asking::DroppingRow);
  if (node_efl::js::insideCallback() && evas_object_ref_get(object) == 0) keepIfAtWork(object, list);
  original(object);
}
