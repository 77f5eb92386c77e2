// A textblock forgets that it has an ellipsis, and so keeps paragraphs that it should lay out again. One of them may end
// in the block's only ellipsis, which is freed as soon as a later paragraph needs it.
#include <Evas.h>

#include <cstring>

#include "../shims/shim.h"
#include "override.h"
#include "textblock-layout.h"

namespace {

constexpr char kWatched[] = "node-efl.ellipsis";

bool hasEllipsis(const Evas_Textblock_Style* style) {
  const char* text = style ? evas_textblock_style_get(style) : nullptr;
  return text && std::strstr(text, "ellipsis=");
}

// With no format node, there is one paragraph. A new password character has Evas redo them all, once.
void renewParagraphs(void*, const Efl_Event* event) {
  Eo* block = event->object;
  if (!evas_textblock_node_format_first_get(block)) return;
  if (!hasEllipsis(evas_object_textblock_style_get(block)) && !hasEllipsis(evas_object_textblock_style_user_peek(block))) return;
  Eina_Stringshare* same = eina_stringshare_add(evas_object_textblock_replace_char_get(block));
  evas_object_textblock_replace_char_set(block, same);
  eina_stringshare_del(same);
}

Evas_Object* watched(Evas_Object* block) {
  if (!block || efl_key_data_get(block, kWatched)) return block;
  efl_key_data_set(block, kWatched, block);
  efl_event_callback_add(block, EFL_GFX_ENTITY_EVENT_SIZE_CHANGED, renewParagraphs, nullptr);
  efl_event_callback_add(block, EFL_CANVAS_TEXTBLOCK_EVENT_CHANGED, renewParagraphs, nullptr);
  return block;
}

}  // namespace

// The next layout, whatever causes it, then starts that paragraph afresh.
void node_efl::textblock::markEllipsis(const Block& block) {
  if (!block.ellipsis) return;
  const auto* cut = find<Paragraph>(block.paragraphs, [&](const Paragraph& each) { return isOnLine(each, block.ellipsis); });
  if (cut && cut->text) cut->text->isDirty = true;
}

SHIM Evas_Object* shim_textblock_add(Evas* canvas) { return watched(evas_object_textblock_add(canvas)); }

// A theme's textblock gets a style.
OVERRIDE void evas_object_textblock_style_set(Evas_Object* block, const Evas_Textblock_Style* style) {
  static auto* const original = ORIGINAL(evas_object_textblock_style_set);
  original(watched(block), style);
}
