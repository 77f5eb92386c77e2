// The size of a picture of Evas's software renderer.
#pragma once

#include <algorithm>
#include <array>
#include <iterator>
#include <optional>

#include "override.h"

extern "C" {
void* evas_common_image_new(unsigned width, unsigned height, unsigned alpha);
void evas_common_rgba_image_free(void* image);
}

namespace node_efl {

// Where the private struct has them depends on how EFL was built. A sample shows it.
inline size_t findPictureSize() {
  constexpr unsigned kSample[] = {37, 11};
  constexpr size_t kSearched = 96;
  auto* words = static_cast<unsigned*>(evas_common_image_new(kSample[0], kSample[1], 0));
  const size_t place = std::search(words, words + kSearched, std::begin(kSample), std::end(kSample)) - words;
  evas_common_rgba_image_free(words);
  return place < kSearched ? place : 0;
}

// Width and height, if this EFL is known.
inline std::optional<std::array<unsigned, 2>> sizeOfPicture(const void* picture) {
  static const size_t place = isEfl126() ? findPictureSize() : 0;
  const unsigned* size = static_cast<const unsigned*>(picture) + place;
  return place == 0 ? std::nullopt : std::optional(std::array{size[0], size[1]});
}

}  // namespace node_efl
