// The colours of a palette.
#include <cstdlib>
#include <cstring>

#include "shim.h"

SHIM Eina_List* shim_palette_colors_get(Elm_Palette* palette) { return palette->colors; }

// EFL's own function walks on from the node that it has freed.
SHIM void shim_palette_color_unset(Elm_Palette* palette, const char* name) {
  for (Eina_List* node = palette->colors; node; node = eina_list_next(node)) {
    auto* color = static_cast<Elm_Palette_Color*>(eina_list_data_get(node));
    if (!color->name || std::strcmp(color->name, name) != 0) continue;
    palette->colors = eina_list_remove_list(palette->colors, node);
    eina_stringshare_del(color->name);
    std::free(color);
    return;
  }
}
