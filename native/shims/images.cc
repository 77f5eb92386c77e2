// What the picture and media widgets need beyond their own functions.
#include <Efreet.h>
#include <dlfcn.h>

#include <string>

#include "../log.h"
#include "../symbols.h"
#include "shim.h"

namespace {

// A picture is tried before a widget gives up its present one. A damaged body shows only in decoding.
// Beyond this size that is left to the widget's own thread.
constexpr int64_t kMaxTrialPixels = 1 << 20;

template <class Load>
const char* problemOf(Evas_Object* near, Load load) {
  Evas_Object* trial = evas_object_image_add(evas_object_evas_get(near));
  const node_efl::log::Silence silence;
  load(trial);
  Evas_Load_Error error = evas_object_image_load_error_get(trial);
  int width = 0, height = 0;
  evas_object_image_size_get(trial, &width, &height);
  if (!error && (width <= 0 || height <= 0)) error = EVAS_LOAD_ERROR_UNKNOWN_FORMAT;
  if (!error && int64_t{width} * height <= kMaxTrialPixels) {
    const bool decoded = evas_object_image_data_get(trial, EINA_FALSE) != nullptr;
    error = decoded ? evas_object_image_load_error_get(trial) : EVAS_LOAD_ERROR_CORRUPT_FILE;
  }
  evas_object_del(trial);
  return error ? evas_load_error_str(error) : nullptr;
}

}  // namespace

SHIM const char* shim_image_file_problem(Evas_Object* near, const char* file, const char* key) {
  return problemOf(near, [&](Evas_Object* trial) { evas_object_image_file_set(trial, file, key); });
}

SHIM const char* shim_image_bytes_problem(Evas_Object* near, void* bytes, int size) {
  return problemOf(near, [&](Evas_Object* trial) { evas_object_image_memfile_set(trial, bytes, size, nullptr, nullptr); });
}

// The program that efreetd would run to index the installed icon themes.
SHIM const char* shim_icon_cache_builder_get() {
  static std::string path;
  Dl_info library{};
  if (!dladdr(reinterpret_cast<void*>(efreet_init), &library)) return nullptr;
  path = library.dli_fname;
  path = path.substr(0, path.rfind('/')) + "/efreet/v-" + std::to_string(efreet_version->major) + "." +
         std::to_string(efreet_version->minor) + "/efreet_icon_cache_create";
  return path.c_str();
}

// Efreet remembers that the index was missing or old until efreetd says otherwise, or it starts anew.
SHIM Eina_Bool shim_icon_theme_reload(const char* theme) {
  elm_need_efreet();
  int users = 1;
  while (efreet_shutdown() > 0) users++;
  while (users-- > 0) efreet_init();
  efreet_icon_extension_add(".svg");
  return efreet_icon_theme_find(theme) != nullptr;
}

// EFL logs an error for the placeholder of a photo that has no file yet.
SHIM void shim_photo_size_set(Evas_Object* photo, int size) {
  const node_efl::log::Silence silence;
  elm_photo_size_set(photo, size);
}

// EFL logs an error for a video whose length is not known yet.
SHIM void shim_player_video_set(Evas_Object* player, Evas_Object* video) {
  const node_efl::log::Silence silence;
  elm_object_part_content_set(player, "video", video);
}

SHIM void shim_animation_view_default_size_get(Evas_Object* view, int* width, int* height) {
  // Looked up like the described functions, since EFL before 1.22 lacks it.
  auto* get = node_efl::symbols::findAs<Eina_Size2D(const Evas_Object*)>("elm_animation_view_default_size_get");
  const Eina_Size2D size = get ? get(view) : Eina_Size2D{0, 0};
  *width = size.w;
  *height = size.h;
}
