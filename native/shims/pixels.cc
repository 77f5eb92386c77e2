// Pixels and maps cross as copies: Evas frees and replaces its own without notice.
#include <algorithm>
#include <cstdint>
#include <cstring>

#include "shim.h"

// Evas keeps it in a short, which a row of 8,192 pixels overflows.
SHIM int shim_image_stride_get(Evas_Object* image) {
  int width = 0;
  evas_object_image_size_get(image, &width, nullptr);
  const int row = width * 4;
  const int kept = evas_object_image_stride_get(image);
  return row > INT16_MAX ? row + static_cast<uint16_t>(kept - row) : kept;
}

SHIM Eina_Bool shim_image_pixels_read(Evas_Object* image, char* into, unsigned size) {
  if (evas_object_image_colorspace_get(image) != EVAS_COLORSPACE_ARGB8888 || evas_object_image_source_get(image)) return EINA_FALSE;
  auto* pixels = static_cast<char*>(evas_object_image_data_get(image, EINA_FALSE));
  if (!pixels) return EINA_FALSE;
  int width = 0, height = 0;
  evas_object_image_size_get(image, &width, &height);
  const size_t row = static_cast<size_t>(width) * 4;
  const auto stride = static_cast<size_t>(std::max(0, shim_image_stride_get(image)));
  const bool fits = stride >= row && row * height == size;
  for (int y = 0; fits && y < height; y++) std::memcpy(into + y * row, pixels + y * stride, row);
  // Evas counts the pixels as lent until it has them back.
  evas_object_image_data_set(image, pixels);
  return fits;
}

SHIM void shim_image_data_set(Evas_Object* image, void* pixels) {
  if (!pixels) return evas_object_image_data_set(image, nullptr);
  int width = 0, height = 0;
  evas_object_image_size_get(image, &width, &height);
  evas_object_image_data_copy_set(image, pixels);
  evas_object_image_data_update_add(image, 0, 0, width, height);
}

SHIM Evas_Map* shim_map_copy_get(Evas_Object* object) {
  const Evas_Map* map = evas_object_map_get(object);
  return map ? evas_map_dup(map) : nullptr;
}
