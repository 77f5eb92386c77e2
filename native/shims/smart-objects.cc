// Smart objects, and the layout functions of Evas's box, which JavaScript names by number.
#include <algorithm>
#include <iterator>

#include "shim.h"

namespace {

const Evas_Object_Box_Layout kLayouts[] = {
    evas_object_box_layout_horizontal,
    evas_object_box_layout_vertical,
    evas_object_box_layout_homogeneous_horizontal,
    evas_object_box_layout_homogeneous_vertical,
    evas_object_box_layout_homogeneous_max_size_horizontal,
    evas_object_box_layout_homogeneous_max_size_vertical,
    evas_object_box_layout_flow_horizontal,
    evas_object_box_layout_flow_vertical,
    evas_object_box_layout_stack,
};

Evas_Object_Box_Data* dataOf(Evas_Object* box) { return static_cast<Evas_Object_Box_Data*>(evas_object_smart_data_get(box)); }

}  // namespace

SHIM Eina_Bool shim_object_is_smart(Evas_Object* object) { return efl_isa(object, EFL_CANVAS_GROUP_CLASS); }

SHIM void shim_box_layout_set(Evas_Object* box, int layout) { evas_object_box_layout_set(box, kLayouts[layout], nullptr, nullptr); }

SHIM int shim_box_layout_get(Evas_Object* box) {
  return static_cast<int>(std::find(std::begin(kLayouts), std::end(kLayouts), dataOf(box)->layout.cb) - kLayouts);
}

SHIM void shim_box_arrange(Evas_Object* box, int layout) { kLayouts[layout](box, dataOf(box), nullptr); }

// EFL logs an error for an object that cannot have members.
SHIM Eina_List* shim_smart_members_get(const Evas_Object* object) {
  return efl_isa(object, EFL_CANVAS_GROUP_CLASS) ? evas_object_smart_members_get(object) : nullptr;
}
