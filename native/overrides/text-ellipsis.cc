// A text object keeps the ellipsis for its end when it is to have one at its start alone. Should that be all that fits,
// Evas looks for the other in an empty list. So it becomes an ordinary piece, which the next layout frees.
#include <utility>

#include "../class-name.h"
#include "override.h"
#include "textblock-state.h"

namespace {

// How Evas's private records of a text object begin.
struct Piece {
  Eina_Inlist siblings;
  size_t start, visualStart;
  node_efl::textblock::Shaped shaped;
  int x, width, height, advance;
};

struct Text {
  unsigned magic;
  struct {
    unsigned char colors[4][4];
    void* textAndFont[5];
    double ellipsis;
    int size, effect, bitmapScaling;
  } now, before;
  Piece *startEllipsis, *endEllipsis;
  int measures[4];
  Eina_Bool isCut;
  void *levels, *delimiters;
  Eina_Inlist* pieces;
};

void releaseEndEllipsis(Evas_Object* object) {
  Text& text = *static_cast<Text*>(efl_data_scope_get(object, efl_class_get(object)));
  Piece* piece = std::exchange(text.endEllipsis, nullptr);
  if (!piece || eina_inlist_find(text.pieces, &piece->siblings)) return;
  piece->shaped.glyphCount = piece->shaped.textLength = piece->width = piece->advance = 0;
  text.pieces = eina_inlist_append(text.pieces, &piece->siblings);
}

}  // namespace

OVERRIDE void evas_object_text_ellipsis_set(Evas_Object* object, double position) {
  static auto* const original = ORIGINAL(evas_object_text_ellipsis_set);
  const bool moves = EINA_DBL_EQ(position, 1.0) && !EINA_DBL_EQ(evas_object_text_ellipsis_get(object), 1.0);
  original(object, position);
  if (moves && isEfl126() && node_efl::hasClass(object, "Evas.Text")) releaseEndEllipsis(object);
}
