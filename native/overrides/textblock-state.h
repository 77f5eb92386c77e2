// How Evas 1.26's private records of a textblock begin.
#pragma once

#include <Evas.h>

namespace node_efl::textblock {

// A stretch of text in one style and direction, or a format.
struct Item {
  Eina_Inlist inLine;
  void *text, *format, *line;
  size_t start;
};

struct Line {
  Eina_Inlist siblings;
  Eina_Inlist* items;
};

struct Paragraph {
  Eina_Inlist siblings;
  Eina_Inlist* lines;
  void* text;
  Eina_List* itemsInOrder;
};

struct Text {
  Eina_Inlist siblings;
  void *unicode, *utf8, *format;
  Paragraph* paragraph;
};

struct Cursor {
  Evas_Object* block;
  Eina_List* objects;
  size_t placeInParagraph;
  Text* text;
};

inline const Cursor& stateOf(const Evas_Textblock_Cursor* cursor) { return *reinterpret_cast<const Cursor*>(cursor); }

}  // namespace node_efl::textblock
