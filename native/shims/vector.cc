// Vector trees: what Evas leaves undrawn, frees twice, or gives as an array beside its length.
#include <vector>

#include "shim.h"
#include "structs.h"

namespace {

constexpr char kRootKey[] = "node-efl.root";

template <class Element>
std::vector<Element> elementsOf(const Eina_List* list) {
  std::vector<Element> elements;
  for (; list; list = eina_list_next(list)) elements.push_back(*static_cast<Element*>(eina_list_data_get(list)));
  return elements;
}

bool hasPoints(Evas_Vg_Shape* shape) {
  unsigned points = 0;
  evas_vg_shape_path_length_get(shape, nullptr, &points);
  return points > 0;
}

// Some setters forget to ask for a new frame. This one does not.
void redraw(Evas_Vg_Node* node) {
  double x = 0, y = 0;
  evas_vg_node_origin_get(node, &x, &y);
  evas_vg_node_origin_set(node, x, y);
}

// Drawing a gradient that has no stops crashes.
Evas_Vg_Gradient* withClearStops(Evas_Vg_Gradient* gradient) {
  const Evas_Vg_Gradient_Stop stops[] = {{0, 0, 0, 0, 0}, {1, 0, 0, 0, 0}};
  evas_vg_gradient_stop_set(gradient, stops, 2);
  return gradient;
}

}  // namespace

// Rounding near a radial gradient's focal point gives NaN, which Ector's SSE3 loop uses as an index.
// Ector picks its loops at the first drawing; Evas, the only other reader of this flag, has picked already.
SHIM Evas_Object* shim_vg_add(Evas* canvas) {
  eina_cpu_features = static_cast<Eina_Cpu_Features>(eina_cpu_features & ~EINA_CPU_SSE3);
  return evas_object_vg_add(canvas);
}

SHIM Evas_Vg_Gradient* shim_vg_linear_add(Evas_Vg_Container* parent) { return withClearStops(evas_vg_gradient_linear_add(parent)); }

SHIM Evas_Vg_Gradient* shim_vg_radial_add(Evas_Vg_Container* parent) { return withClearStops(evas_vg_gradient_radial_add(parent)); }

// With no root set, Evas gives one that it never draws, or a file's.
SHIM Evas_Vg_Node* shim_vg_root_get(Evas_Object* object) { return static_cast<Evas_Vg_Node*>(efl_key_data_get(object, kRootKey)); }

SHIM void shim_vg_root_set(Evas_Object* object, Evas_Vg_Node* root) {
  evas_object_vg_root_node_set(object, root);
  efl_key_data_set(object, kRootKey, root);
}

// Evas answers true for any file that it can open.
SHIM Eina_Bool shim_vg_file_set(Evas_Object* object, const char* file, const char* key) {
  shim_vg_root_set(object, nullptr);
  efl_file_unload(object);
  Evas_Vg_Node* empty = evas_object_vg_root_node_get(object);
  if (!evas_object_vg_file_set(object, file, key)) return EINA_FALSE;
  Evas_Vg_Node* loaded = evas_object_vg_root_node_get(object);
  return loaded && loaded != empty;
}

SHIM void shim_vg_node_del(Evas_Vg_Node* node) {
  Eo* parent = efl_parent_get(node);
  if (efl_isa(parent, EFL_CANVAS_OBJECT_CLASS) && shim_vg_root_get(parent) == node) {
    shim_vg_root_set(parent, nullptr);
  }
  efl_del(node);
}

SHIM void shim_vg_fill_set(Evas_Vg_Shape* shape, Evas_Vg_Node* fill) {
  evas_vg_shape_fill_set(shape, fill);
  redraw(shape);
}

SHIM void shim_vg_stroke_fill_set(Evas_Vg_Shape* shape, Evas_Vg_Node* fill) {
  evas_vg_shape_stroke_fill_set(shape, fill);
  redraw(shape);
}

// Copying a path that has commands but no points leaves a freed pointer behind. These two never make one.
SHIM void shim_vg_close(Evas_Vg_Shape* shape) {
  if (hasPoints(shape)) evas_vg_shape_append_close(shape);
}

SHIM void shim_vg_path_set(Evas_Vg_Shape* shape, const Evas_Vg_Path_Command* commands, const double* points) {
  evas_vg_shape_path_set(shape, commands[0] == EVAS_VG_PATH_COMMAND_END ? nullptr : commands, points);
}

SHIM const Evas_Vg_Path_Command* shim_vg_commands_get(Evas_Vg_Shape* shape, unsigned) {
  const Evas_Vg_Path_Command* commands = nullptr;
  evas_vg_shape_path_get(shape, &commands, nullptr);
  return commands;
}

SHIM const double* shim_vg_points_get(Evas_Vg_Shape* shape, unsigned) {
  const double* points = nullptr;
  evas_vg_shape_path_get(shape, nullptr, &points);
  return points;
}

SHIM void shim_vg_dash_set(Evas_Vg_Shape* shape, const Eina_List* list) {
  const auto dashes = elementsOf<Evas_Vg_Dash>(list);
  evas_vg_shape_stroke_dash_set(shape, dashes.empty() ? nullptr : dashes.data(), static_cast<unsigned>(dashes.size()));
}

SHIM Eina_List* shim_vg_dash_get(Evas_Vg_Shape* shape) {
  const Evas_Vg_Dash* dashes = nullptr;
  unsigned count = 0;
  evas_vg_shape_stroke_dash_get(shape, &dashes, &count);
  return node_efl::listOf(dashes, count);
}

SHIM void shim_vg_stops_set(Evas_Vg_Gradient* gradient, const Eina_List* list) {
  const auto stops = elementsOf<Evas_Vg_Gradient_Stop>(list);
  evas_vg_gradient_stop_set(gradient, stops.data(), static_cast<unsigned>(stops.size()));
}

SHIM Eina_List* shim_vg_stops_get(Evas_Vg_Gradient* gradient) {
  const Evas_Vg_Gradient_Stop* stops = nullptr;
  unsigned count = 0;
  evas_vg_gradient_stop_get(gradient, &stops, &count);
  return node_efl::listOf(stops, count);
}
