// JavaScript holds a handle, never a pointer: a slot in this table, and the slot's generation.
#pragma once

#include <cstddef>
#include <cstdint>

namespace node_efl::handles {

// binding/runtime/handles.ts has the same layout.
constexpr uint32_t kSlotBits = 23;
constexpr uint32_t kSlotMask = (1u << kSlotBits) - 1;
constexpr uint32_t kHandleRange = 1u << 30;

struct Slot {
  void* pointer;
  uint32_t handle;
  uint16_t classId;
  bool isEo;
};

extern Slot* slots;
extern uint32_t slotCount;

// Null if the object is gone.
inline void* pointerOf(uint32_t handle) {
  const uint32_t index = handle & kSlotMask;
  return index < slotCount && slots[index].handle == handle ? slots[index].pointer : nullptr;
}

// A ticket is a handle with its class id above it. 0 for NULL, and for an object that is being torn down.
double ticketOfObject(void* object);
double ticketOfOpaque(void* pointer, uint16_t classId);

// Forgets a handle, at JavaScript's request.
void release(uint32_t handle);
// Tells JavaScript that a pointer is about to be freed, then forgets it. Shims call it for opaque pointers.
void end(void* pointer);
// Tells it again, of the ends that came when its stack had no room for the news.
void repeatUnheardEnds();

// Ends an object that EFL has yet to delete. It gets no other ticket until forgetRetired().
void retire(void* object);
bool isRetired(void* object);
void forgetRetired();

bool has(void* pointer);
bool isWindow(void* object);
// Calls `action` on the objects that have handles, then on the canvas.
void forEachOnCanvas(void* canvas, void (*action)(void*));

size_t count();

}  // namespace node_efl::handles
