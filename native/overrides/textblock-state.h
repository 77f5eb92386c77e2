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
  void* paragraph;
  int x, y, width, height;
};

struct Text;

struct Paragraph {
  Eina_Inlist siblings;
  Eina_Inlist* lines;
  Text* text;
  Eina_List* itemsInOrder;
  void* levels;
  int direction, y, width, height;
};

struct Text {
  Eina_Inlist siblings;
  Eina_UStrbuf* unicode;
  void *utf8, *format;
  Paragraph* paragraph;
  Eina_Bool isDirty : 1;
};

struct Cursor {
  Evas_Object* block;
  Eina_List* objects;
  size_t placeInParagraph;
  Text* text;
};

struct Block {
  void* thread;
  int jobs;
  void *style, *styles;
  Cursor* cursor;
  void *cursors, *texts, *formats;
  int paragraphCount;
  Eina_Inlist* paragraphs;
  void* index[10];
  // There is one for the whole block.
  Item* ellipsis;
};

inline const Cursor& stateOf(const Evas_Textblock_Cursor* cursor) { return *reinterpret_cast<const Cursor*>(cursor); }

inline const Block& stateOfBlock(const Evas_Object* block) {
  return *static_cast<Block*>(efl_data_scope_get(block, EFL_CANVAS_TEXTBLOCK_CLASS));
}

template <class Record, class Test>
const Record* find(const Eina_Inlist* records, Test test) {
  while (records && !test(*reinterpret_cast<const Record*>(records))) records = records->next;
  return reinterpret_cast<const Record*>(records);
}

inline bool isOnLine(const Paragraph& paragraph, const Item* item) {
  return find<Line>(paragraph.lines, [&](const Line& line) { return find<Item>(line.items, [&](const Item& each) { return &each == item; }); });
}

}  // namespace node_efl::textblock
