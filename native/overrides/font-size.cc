// Evas copies each glyph to the stack. A font's size is checked, but the scales of an object, its widgets and the
// configuration multiply it.
#include <algorithm>

#include "override.h"

namespace {

// FontSize in binding/api/evas/text.api, in FreeType's 64ths of a point.
constexpr long kMaxSize = 1000 * 64;

}  // namespace

OVERRIDE int FT_Set_Char_Size(void* face, long width, long height, unsigned across, unsigned down) {
  static auto* const original = ORIGINAL(FT_Set_Char_Size);
  // Another addon may use FreeType too.
  if (std::max(width, height) <= kMaxSize || !isInLibrary(__builtin_return_address(0), "libevas")) return original(face, width, height, across, down);
  return original(face, std::min(width, kMaxSize), std::min(height, kMaxSize), across, down);
}
