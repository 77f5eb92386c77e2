// A flipselector shares an item's new text as 50 bytes, however short it is. That reads past its end, and a text of under
// four bytes is later released from the wrong table, which frees another's copy.
#include <cstring>

#include "override.h"

OVERRIDE Eina_Stringshare* eina_stringshare_add_length(const char* text, unsigned length) {
  static auto* const original = ORIGINAL(eina_stringshare_add_length);
  return original(text, text ? static_cast<unsigned>(strnlen(text, length)) : length);
}
