// A deleted object stays on its canvas for two frames. A change of the canvas's font hinting visits all that have the
// type "textblock", though a deleted one has freed its cursor. So it loses that type.
#include <Evas.h>

#include "override.h"

namespace {

// The start of Evas's private record of an object.
struct Object {
  Eina_Inlist siblings;
  const char* type;
};

void dropType(const Evas_Object* block) {
  auto* object = static_cast<Object*>(efl_data_scope_get(block, EFL_CANVAS_OBJECT_CLASS));
  if (object && eina_streq(object->type, "textblock")) object->type = "deleted";
}

}  // namespace

// A textblock's destructor asks this.
OVERRIDE const Evas_Textblock_Style* evas_object_textblock_style_user_peek(const Evas_Object* block) {
  static auto* const original = ORIGINAL(evas_object_textblock_style_user_peek);
  if (block && isEfl126() && efl_invalidated_get(block)) dropType(block);
  return original(block);
}
