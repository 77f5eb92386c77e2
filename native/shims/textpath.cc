#include <cmath>

#include "../symbols.h"
#include "shim.h"

namespace {

using AppendArc = void(Eo*, double, double, double, double, double, double);
AppendArc* appendArc = nullptr;

// To centre an empty text, EFL takes the arc cosine of a number just above 1. It then divides that arc for ever.
void appendFiniteArc(Eo* path, void*, double x, double y, double width, double height, double start, double sweep) {
  appendArc(efl_super(path, EFL_OBJECT_OVERRIDE_CLASS), x, y, width, height, std::isfinite(start) ? start : 0, sweep);
}

}  // namespace

SHIM Evas_Object* shim_textpath_add(Evas_Object* parent) {
  Evas_Object* path = elm_textpath_add(parent);
  appendArc = node_efl::symbols::findAs<AppendArc>("efl_gfx_path_append_arc");
  if (!path || !appendArc) return path;
  static const Efl_Op_Description method{reinterpret_cast<void*>(appendArc), reinterpret_cast<void*>(appendFiniteArc)};
  static const Efl_Object_Ops methods{&method, 1};
  efl_object_override(path, &methods);
  return path;
}
