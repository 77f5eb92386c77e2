// Evas lays a textblock out in functions that cannot be overridden. These, which they call, tell how far it has got.
#include "textblock-layout.h"

#include "override.h"

using namespace node_efl::textblock;

namespace {

// The block that is being laid out, if any is.
Eo* current;
const Block* currentState;

void follow(const Eo* block) {
  if (current) efl_wref_del(current, &current);
  current = nullptr;
  forgetRemovals();
  if (!block) return;
  currentState = &stateOfBlock(block);
  efl_wref_add(const_cast<Eo*>(block), &current);
}

const Block* blockInLayout() { return eina_main_loop_is() && current ? currentState : nullptr; }

[[gnu::noinline]] void endLayout(const Evas_Object* object) {
  if (!isEfl126()) return;
  const Block& block = stateOfBlock(object);
  restoreFormats(block);
  markEllipsis(block);
  follow(nullptr);
}

}  // namespace

// A layout begins with this, though not only a layout.
OVERRIDE Evas* evas_object_evas_get(const Eo* object) {
  static auto* const original = ORIGINAL(evas_object_evas_get);
  Evas* canvas = original(object);
  if (canvas && isEfl126() && efl_isa(object, EFL_CANVAS_TEXTBLOCK_CLASS)) follow(object);
  return canvas;
}

// A callback would miss the end while the block's events are frozen.
OVERRIDE Eina_Bool efl_event_callback_call(Eo* object, const Efl_Event_Description* event, void* info) {
  static auto* const original = ORIGINAL(efl_event_callback_call);
  if (event == EFL_CANVAS_TEXTBLOCK_EVENT_LAYOUT_FINISHED) endLayout(object);
  return original(object, event, info);
}

OVERRIDE Eina_Inlist* eina_inlist_append(Eina_Inlist* list, Eina_Inlist* node) {
  static auto* const original = ORIGINAL(eina_inlist_append);
  const Block* block = blockInLayout();
  if (block && block->ellipsis && node == &block->ellipsis->inLine && !efl_invalidated_get(current)) beforeEllipsisIsPlaced(*block);
  return original(list, node);
}

OVERRIDE Eina_Inlist* eina_inlist_remove(Eina_Inlist* list, Eina_Inlist* node) {
  static auto* const original = ORIGINAL(eina_inlist_remove);
  if (const Block* block = blockInLayout()) beforeRemoval(*block, node);
  return original(list, node);
}
