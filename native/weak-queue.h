#pragma once

#include <Eo.h>

#include <deque>

namespace node_efl {

// A queue that forgets an object if EFL deletes it first.
class WeakQueue {
 public:
  WeakQueue() = default;
  WeakQueue(const WeakQueue&) = delete;
  ~WeakQueue() {
    while (take()) continue;
  }

  void add(Eo* object) { efl_wref_add(object, &objects_.emplace_back(nullptr)); }

  // Null when it is empty.
  Eo* take() {
    Eo* object = nullptr;
    for (; !object && !objects_.empty(); objects_.pop_front()) {
      object = objects_.front();
      if (object) efl_wref_del(object, &objects_.front());
    }
    return object;
  }

 private:
  std::deque<Eo*> objects_;
};

}  // namespace node_efl
