#include "notices.h"

#include <algorithm>
#include <iterator>
#include <vector>

#include "handles.h"
#include "js.h"
#include "overrides/list-layouts.h"

namespace node_efl::notices {

bool pending = false;

namespace {

// Listeners and a layout that keep undoing each other's work go on in the next frame.
constexpr int kMaxRoundsInFrame = 16;

constexpr char kWatched[] = "node-efl.notices";

struct Notice {
  Evas_Object* object;
  std::function<void()> tell;
  // How many callbacks were running when it was posted.
  unsigned depth;
};

// Never destroyed: process.exit() may run while EFL is on the stack.
auto& queue = *new std::vector<Notice>;

void deliverFrom(std::vector<Notice>::iterator first) {
  if (first == queue.end()) return;
  const std::vector<Notice> due(std::make_move_iterator(first), std::make_move_iterator(queue.end()));
  queue.erase(first, queue.end());
  pending = !queue.empty();
  const js::KeptFrame results;
  for (const Notice& notice : due) {
    if (handles::has(notice.object)) notice.tell();
  }
}

void beforeDrawing(void*, Evas* canvas, void*) {
  for (int round = 0; pending && round < kMaxRoundsInFrame; round++) {
    deliver();
    layOut(canvas);
  }
}

void afterDrawing(void*, Evas*, void*) { deliver(); }

}  // namespace

bool isNotice(Evas_Callback_Type type) {
  return type == EVAS_CALLBACK_MOVE || type == EVAS_CALLBACK_RESIZE || type == EVAS_CALLBACK_RESTACK ||
         type == EVAS_CALLBACK_SHOW || type == EVAS_CALLBACK_HIDE || type == EVAS_CALLBACK_CHANGED_SIZE_HINTS ||
         type == EVAS_CALLBACK_IMAGE_PRELOADED || type == EVAS_CALLBACK_IMAGE_UNLOADED || type == EVAS_CALLBACK_IMAGE_RESIZE;
}

void watch(Evas_Object* object, Evas_Callback_Type type) {
  if (type == EVAS_CALLBACK_HIDE) efl_key_data_set(object, kWatched, object);
  Evas* canvas = evas_object_evas_get(object);
  if (!canvas || efl_key_data_get(canvas, kWatched)) return;
  efl_key_data_set(canvas, kWatched, canvas);
  evas_event_callback_priority_add(canvas, EVAS_CALLBACK_RENDER_PRE, INT16_MIN, beforeDrawing, nullptr);
}

bool awaitsHiding(const Eo* object) { return efl_key_data_get(object, kWatched) != nullptr; }

void post(Evas_Object* object, std::function<void()> tell) {
  queue.push_back({object, std::move(tell), js::hooksRunning});
  pending = true;
}

void postAfterFrame(Evas* canvas, std::function<void()> tell) {
  evas_event_callback_del(canvas, EVAS_CALLBACK_RENDER_POST, afterDrawing);
  evas_event_callback_priority_add(canvas, EVAS_CALLBACK_RENDER_POST, INT16_MIN, afterDrawing, nullptr);
  post(canvas, std::move(tell));
}

void deliver() {
  const auto isOuter = [](const Notice& notice) { return notice.depth < js::hooksRunning; };
  deliverFrom(std::find_if(queue.rbegin(), queue.rend(), isOuter).base());
}

void deliverAll() {
  for (int round = 0; pending && round < kMaxRoundsInFrame; round++) deliver();
}

void deliverOf(const void* object) {
  const auto isOthers = [object](const Notice& notice) { return notice.object != object; };
  deliverFrom(std::stable_partition(std::find_if_not(queue.begin(), queue.end(), isOthers), queue.end(), isOthers));
}

}  // namespace node_efl::notices
