#include "handles.h"

#include <Elementary.h>

#include <algorithm>
#include <cctype>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "asking.h"
#include "js.h"
#include "live-object.h"
#include "notices.h"
#include "symbols.h"
#include "table.h"

namespace node_efl::handles {

Slot* slots = nullptr;
uint32_t slotCount = 0;

namespace {

constexpr int kNoClass = -1;

struct Table {
  std::vector<Slot> slots{Slot{}};  // Slot 0 stays empty, so that no handle is 0.
  std::vector<uint32_t> freeSlots;
  std::unordered_map<void*, uint32_t> slotOfPointer;
  std::unordered_map<const Efl_Class*, int> idOfClass;
  std::unordered_set<void*> retired;
  std::vector<uint32_t> unheardEnds;
};

// Never destroyed: process.exit() may run while EFL is on the stack.
Table& table = *new Table;

double ticketOfSlot(uint32_t index) {
  return static_cast<double>(slots[index].classId) * kHandleRange + slots[index].handle;
}

double add(void* pointer, uint16_t classId, bool isEo) {
  if (table.freeSlots.empty()) {
    if (table.slots.size() > kSlotMask) return 0;
    const auto fresh = static_cast<uint32_t>(table.slots.size());
    table.slots.push_back({nullptr, fresh, 0, false});
    table.freeSlots.push_back(fresh);
    slots = table.slots.data();
    slotCount = fresh + 1;
  }
  const uint32_t index = table.freeSlots.back();
  table.freeSlots.pop_back();
  slots[index] = {pointer, slots[index].handle, classId, isEo};
  table.slotOfPointer.emplace(pointer, index);
  return ticketOfSlot(index);
}

// "Elm.Genlist.Item" has elm_genlist_item_class_get. Null if the description has no such class.
const EoClass* classNamed(std::string name) {
  for (char& letter : name) letter = letter == '.' ? '_' : static_cast<char>(std::tolower(letter));
  name += "_class_get";
  const auto* found = std::find_if(kEoClasses, kEoClasses + kEoClassCount, [&](const EoClass& each) { return name == each.symbol; });
  return found < kEoClasses + kEoClassCount ? found : nullptr;
}

// Eo builds a class when it is first asked for, so trying them all would slow every start.
int guessClassId(const Eo* object) {
  const std::string name = efl_class_name_get(object);
  const EoClass* guess = classNamed(name);
  if (!guess) guess = classNamed(name.substr(0, name.rfind("_Legacy")));
  auto* classGetter = guess ? symbols::findAs<const Efl_Class*()>(guess->symbol) : nullptr;
  return classGetter && efl_isa(object, classGetter()) ? guess->classId : kNoClass;
}

// The object's own class, or else the most derived one that it belongs to. Belonging is not enough by
// itself: a combobox claims to be a hover, a genlist and an entry too.
int findClassId(const Eo* object) {
  int found = kNoClass;
  for (size_t index = 0; index < kEoClassCount; index++) {
    auto* classGetter = symbols::findAs<const Efl_Class*()>(kEoClasses[index].symbol);
    if (!classGetter) continue;
    if (classGetter() == efl_class_get(object)) return kEoClasses[index].classId;
    if (efl_isa(object, classGetter())) found = kEoClasses[index].classId;
  }
  return found;
}

int classIdOf(const Eo* object) {
  auto [entry, isNew] = table.idOfClass.try_emplace(efl_class_get(object), kNoClass);
  if (isNew) entry->second = guessClassId(object);
  if (isNew && entry->second == kNoClass) entry->second = findClassId(object);
  return entry->second;
}

void onEvasDel(void*, Evas*, Evas_Object* object, void*) { end(object); }

void onEoEnd(void*, const Efl_Event* event) { end(event->object); }

// EFL frees a window's canvas on a later turn of the loop. For JavaScript, all that is on it goes with the window.
void onWindowDel(void* canvas, const Efl_Event*) { forEachOnCanvas(canvas, end); }

void watchForEnd(Eo* object) {
  if (!efl_isa(object, EFL_CANVAS_OBJECT_CLASS)) {
    efl_event_callback_add(object, EFL_EVENT_INVALIDATE, onEoEnd, nullptr);
    return;
  }
  // After the program's own del callbacks, which have a live object, and before what the shims tidy up.
  evas_object_event_callback_priority_add(object, EVAS_CALLBACK_DEL, INT16_MAX - 1, onEvasDel, nullptr);
  // Frozen events hold back the callback above, but not this one.
  efl_event_callback_add(object, EFL_EVENT_DEL, onEoEnd, nullptr);
  if (isWindow(object)) efl_event_callback_add(object, EFL_EVENT_DEL, onWindowDel, evas_object_evas_get(object));
}

void empty(uint32_t handle) {
  Slot& slot = slots[handle & kSlotMask];
  table.slotOfPointer.erase(slot.pointer);
  slot = {nullptr, handle, 0, false};
}

void recycle(uint32_t handle) {
  slots[handle & kSlotMask].handle = (handle + (1u << kSlotBits)) % kHandleRange;
  table.freeSlots.push_back(handle & kSlotMask);
}

bool tellEnd(uint32_t handle) {
  if (!js::connected()) return true;
  Napi::HandleScope scope(js::env);
  js::frame[0] = handle;
  return js::callHook(js::Hook::OnEnd, 0, nullptr) != nullptr;
}

}  // namespace

double ticketOfObject(void* pointer) {
  if (!pointer) return 0;
  // Events come in runs from one object.
  static uint32_t latest = 0;
  if (latest < slotCount && slots[latest].pointer == pointer && slots[latest].isEo) return ticketOfSlot(latest);
  const auto known = table.slotOfPointer.find(pointer);
  if (known != table.slotOfPointer.end()) return slots[known->second].isEo ? ticketOfSlot(latest = known->second) : 0;
  auto* object = static_cast<Eo*>(pointer);
  if (!efl_isa(object, EFL_OBJECT_CLASS) || isEnding(object) || isRetired(object)) return 0;
  const int classId = classIdOf(object);
  if (classId == kNoClass) return 0;
  watchForEnd(object);
  return add(object, static_cast<uint16_t>(classId), true);
}

double ticketOfOpaque(void* pointer, uint16_t classId) {
  if (!pointer) return 0;
  const auto known = table.slotOfPointer.find(pointer);
  if (known == table.slotOfPointer.end()) return add(pointer, classId, false);
  return ticketOfSlot(known->second);
}

void release(uint32_t handle) {
  if (!pointerOf(handle)) return;
  empty(handle);
  recycle(handle);
}

void end(void* pointer) {
  if (notices::pending) notices::deliverOf(pointer);
  const auto known = table.slotOfPointer.find(pointer);
  if (known == table.slotOfPointer.end()) return;
  const uint32_t handle = slots[known->second].handle;
  const Asking calling(slots[known->second].isEo ? static_cast<Eo*>(pointer) : nullptr, Asking::Calling);
  if (tellEnd(handle) || !pointerOf(handle)) return release(handle);
  // The stack was full. The slot stays taken, so that the wrapper cannot come to stand for another object.
  empty(handle);
  table.unheardEnds.push_back(handle);
}

void repeatUnheardEnds() {
  for (uint32_t handle : std::exchange(table.unheardEnds, {})) {
    tellEnd(handle);
    recycle(handle);
  }
}

void retire(void* object) {
  table.retired.insert(object);
  end(object);
}

bool isRetired(void* object) { return !table.retired.empty() && table.retired.count(object) > 0; }

void forgetRetired() { table.retired = {}; }

bool has(void* pointer) { return table.slotOfPointer.count(pointer) > 0; }

bool isWindow(void* object) {
  static const Efl_Class* windowClass = symbols::findAs<const Efl_Class*()>("efl_ui_win_class_get")();
  return efl_isa(static_cast<Eo*>(object), windowClass);
}

void forEachOnCanvas(void* canvas, void (*action)(void*)) {
  for (uint32_t index = 1; index < slotCount; index++) {
    auto* object = static_cast<Eo*>(slots[index].pointer);
    if (!slots[index].isEo || !efl_isa(object, EFL_CANVAS_OBJECT_CLASS)) continue;
    if (efl_invalidated_get(object) || evas_object_evas_get(object) == canvas) action(object);
  }
  action(canvas);
}

size_t count() { return table.slotOfPointer.size(); }

}  // namespace node_efl::handles
