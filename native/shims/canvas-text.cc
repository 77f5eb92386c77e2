// Evas's text objects: results with unusual owners, and cells that C writes in place.
#include <cstdlib>

#include "shim.h"
#include "structs.h"

// The addon copies a list but cannot free its elements, so each of these two is kept until the next call.
SHIM Eina_List* shim_fonts_list(Evas* canvas) {
  static Eina_List* names = nullptr;
  evas_font_available_list_free(canvas, names);
  return names = evas_font_available_list(canvas);
}

SHIM Eina_List* shim_range_geometry_get(Evas_Textblock_Cursor* from, Evas_Textblock_Cursor* to) {
  static Eina_List* areas = nullptr;
  for (; areas; areas = eina_list_remove_list(areas, areas)) std::free(eina_list_data_get(areas));
  return areas = evas_textblock_cursor_range_geometry_get(from, to);
}

// evas_object_textblock_clear leaves every cursor but the main one pointing nowhere.
SHIM void shim_textblock_clear(Evas_Object* textblock) { evas_object_textblock_text_markup_set(textblock, ""); }

// Evas sums the paragraphs to give a position, and finds the paragraph anew when it is given one.
SHIM void shim_textblock_cursor_settle(Evas_Textblock_Cursor* cursor) {
  evas_textblock_cursor_pos_set(cursor, evas_textblock_cursor_pos_get(cursor));
}

// Ends with a zero.
SHIM unsigned* shim_fit_sizes_get(Evas_Object* textblock) {
  size_t count = 0;
  evas_textblock_fit_size_array_get(textblock, nullptr, &count, 0);
  auto* sizes = static_cast<unsigned*>(std::calloc(count + 1, sizeof(unsigned)));
  evas_textblock_fit_size_array_get(textblock, sizes, nullptr, count);
  return sizes;
}

SHIM Eina_List* shim_textgrid_row_get(Evas_Object* grid, int y) {
  int columns = 0;
  evas_object_textgrid_size_get(grid, &columns, nullptr);
  return node_efl::listOf(evas_object_textgrid_cellrow_get(grid, y), static_cast<size_t>(columns));
}

SHIM void shim_textgrid_row_set(Evas_Object* grid, int y, const Eina_List* cells) {
  Evas_Textgrid_Cell* row = evas_object_textgrid_cellrow_get(grid, y);
  int count = 0;
  for (; row && cells; cells = eina_list_next(cells)) row[count++] = *static_cast<Evas_Textgrid_Cell*>(eina_list_data_get(cells));
  evas_object_textgrid_update_add(grid, 0, y, count, 1);
}

// With no font there is no ellipsis, and Evas goes on to measure it.
SHIM void shim_text_ellipsis_set(Evas_Object* text, double position) {
  const char* font = nullptr;
  evas_object_text_font_get(text, &font, nullptr);
  if (!font && position >= 0) evas_object_text_font_set(text, "Sans", 14);
  evas_object_text_ellipsis_set(text, position);
}
