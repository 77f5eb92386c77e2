// A popup gives no title icon, and a hover no 'smart' content. The hover goes on pointing at that from each slot that
// it has been in, and takes it back or deletes it wherever it has gone.
#include <Elementary.h>

#include "../asking.h"
#include "../class-name.h"
#include "override.h"

namespace {

constexpr char kSmartContent[] = "node-efl.smart-content";
constexpr const char* kSlots[] = {"left", "top-left", "top", "top-right", "right", "bottom-right", "bottom", "bottom-left", "middle"};

bool isPart(const Evas_Object* widget, const char* part, const char* className, const char* name) {
  return eina_streq(part, name) && node_efl::hasClass(widget, className);
}

bool isSmartSlot(const Evas_Object* widget, const char* part) { return isPart(widget, part, "Elm.Hover", "smart"); }

const char* slotOfSmartContent(const Evas_Object* hover) {
  const Eo* content = efl_key_wref_get(hover, kSmartContent);
  for (const char* slot : kSlots) {
    if (content && elm_layout_content_get(hover, slot) == content) return slot;
  }
  return nullptr;
}

}  // namespace

OVERRIDE Eina_Bool elm_layout_content_set(Evas_Object* widget, const char* part, Evas_Object* content) {
  static auto* const original = ORIGINAL(elm_layout_content_set);
  if (isSmartSlot(widget, part)) efl_key_wref_set(widget, kSmartContent, content);
  return original(widget, part, content);
}

OVERRIDE Evas_Object* elm_layout_content_get(const Evas_Object* widget, const char* part) {
  static auto* const original = ORIGINAL(elm_layout_content_get);
  if (isPart(widget, part, "Elm.Popup", "title,icon")) return original(widget, "elm.swallow.title.icon");
  if (!isSmartSlot(widget, part)) return original(widget, part);
  const char* slot = slotOfSmartContent(widget);
  return slot ? original(widget, slot) : nullptr;
}

OVERRIDE Evas_Object* elm_layout_content_unset(Evas_Object* widget, const char* part) {
  static auto* const original = ORIGINAL(elm_layout_content_unset);
  if (!isSmartSlot(widget, part)) return original(widget, part);
  const char* slot = slotOfSmartContent(widget);
  Evas_Object* content = slot ? original(widget, slot) : nullptr;
  if (!content) return nullptr;
  const node_efl::Asking spared(content, node_efl::Asking::Spared);
  elm_layout_content_set(widget, part, nullptr);
  for (const char* each : kSlots) {
    if (!elm_layout_content_get(widget, each)) elm_layout_content_set(widget, each, nullptr);
  }
  return content;
}
