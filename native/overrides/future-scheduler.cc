// Eo takes all the futures that are due off its list before it runs the first. One that an earlier one cancels is then
// not found, and is run after it has been freed. A file selector that is given another path does that.
#include <Eo.h>

#include "override.h"

namespace {

// The start of Eo's private record of a future that is due.
struct Entry {
  Eina_Future_Schedule_Entry base;
  Eina_Future_Scheduler_Cb run;
};

void (*eoRecall)(Eina_Future_Schedule_Entry*) = nullptr;

void recall(Eina_Future_Schedule_Entry* entry) {
  reinterpret_cast<Entry*>(entry)->run = [](Eina_Future*, Eina_Value value) {
    if (value.type) eina_value_flush(&value);
  };
  eoRecall(entry);
}

}  // namespace

OVERRIDE Eina_Future_Scheduler* efl_event_future_scheduler_get(const Eo* object, Efl_Callback_Array_Item* events) {
  static auto* const original = ORIGINAL(efl_event_future_scheduler_get);
  Eina_Future_Scheduler* scheduler = original(object, events);
  if (scheduler && scheduler->recall != recall && isEfl126()) {
    eoRecall = scheduler->recall;
    scheduler->recall = recall;
  }
  return scheduler;
}
