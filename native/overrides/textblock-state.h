// How Evas 1.26's private records of a textblock begin.
#pragma once

#include <Evas.h>

#include <algorithm>

#include "override.h"

namespace node_efl::textblock {

struct Format {
  void* node;
  double alignment[2];
  struct {
    void *description, *source, *set;
    int size, bitmapScaling;
  } font;
  unsigned char colors[10][4];
  int margins[2];
  void* filter;
  int references, spacing[5];
  double proportions[4];
  // Where a line is cut off, from 0 to 1, or -1 for nowhere.
  double ellipsis;
  unsigned char effect;
  unsigned char wrapping : 4, lines : 4, more;
};

struct Text;

// A stretch of text in one style and direction, whose shaped glyphs follow this record, or a format.
struct Item {
  Eina_Inlist inLine;
  Text* text;
  Format* format;
  void* line;
  size_t start, visualStart;
  int type, advance, x, width, height, rise;
  Eina_Bool wasCutOff : 1, isHidden : 1;
};

// The glyphs of a stretch of text. A text object has these too.
struct Shaped {
  void *shared, *glyphs, *font;
  int generation;
  unsigned direction : 2;
  size_t firstGlyph, glyphCount, textOffset, textLength;
};

struct Line {
  Eina_Inlist siblings;
  Eina_Inlist* items;
  void* paragraph;
  int x, y, width, height;
};

struct Paragraph {
  Eina_Inlist siblings;
  Eina_Inlist* lines;
  Text* text;
  Eina_List* itemsInOrder;
  void* levels;
  int direction, y, width, height;
};

// A format as it stands in the text. A visible one, such as a break or an item, has a character there.
struct Tag {
  Eina_Inlist siblings;
  const char *meaning, *written;
  const Text* text;
  void* annotation;
  size_t distanceFromPrevious;
  unsigned char padding[4];
  unsigned char anchor : 2, opens : 1, closesItself : 1, isVisible : 1;

  bool isItem() const { return anchor == 2; }
};

struct Text {
  Eina_Inlist siblings;
  Eina_UStrbuf* unicode;
  void* utf8;
  // The last of an earlier paragraph, if this one has none.
  const Tag* firstTag;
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
  Eina_List* cursors;
  Eina_Inlist *texts, *tags;
  int paragraphCount;
  Eina_Inlist* paragraphs;
  void* index[10];
  // There is one for the whole block.
  Item* ellipsis;
};

inline const Cursor& stateOf(const Evas_Textblock_Cursor* cursor) { return *reinterpret_cast<const Cursor*>(cursor); }

inline size_t lengthOf(const Text* text) { return text ? eina_ustrbuf_length_get(text->unicode) : 0; }

inline void keepInParagraph(const Evas_Textblock_Cursor* cursor) {
  if (!cursor || !isEfl126() || !stateOf(cursor).text) return;
  size_t& place = const_cast<Cursor&>(stateOf(cursor)).placeInParagraph;
  place = std::min(place, lengthOf(stateOf(cursor).text));
}

inline const Block& stateOfBlock(const Evas_Object* block) {
  return *static_cast<Block*>(efl_data_scope_get(block, EFL_CANVAS_TEXTBLOCK_CLASS));
}

template <class Record, class Test>
const Record* find(const Eina_Inlist* records, Test test) {
  while (records && !test(*reinterpret_cast<const Record*>(records))) records = records->next;
  return reinterpret_cast<const Record*>(records);
}

inline void forEachItem(const Eina_List* from, void (*visit)(Item&)) {
  for (; from; from = from->next) visit(*static_cast<Item*>(from->data));
}

inline void forEachItem(const Block& block, void (*visit)(Item&)) {
  for (auto* each = block.paragraphs; each; each = each->next) forEachItem(reinterpret_cast<const Paragraph*>(each)->itemsInOrder, visit);
}

inline bool isOnLine(const Paragraph& paragraph, const Item* item) {
  return find<Line>(paragraph.lines, [&](const Line& line) { return find<Item>(line.items, [&](const Item& each) { return &each == item; }); });
}

inline const void* shapedTextOf(const void* item) { return static_cast<const char*>(item) + sizeof(Item); }

}  // namespace node_efl::textblock
