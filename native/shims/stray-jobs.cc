#include "stray-jobs.h"

#include <algorithm>
#include <vector>

namespace node_efl {
namespace {

// What Ecore queues for a job.
struct Job {
  Ecore_Event* event;
  Ecore_Cb func;
  void* data;
};

std::vector<void*> deleted;
// Ecore does not export the type of its job events. A job of our own shows it, and that the layout above is right.
Ecore_Job* sample = nullptr;
int jobType = -1;

Eina_Bool keep(void*, void*, int type, void* event) {
  auto* job = static_cast<Job*>(event);
  if (sample && event == sample && job->data == &sample) jobType = type;
  return type != jobType || std::find(deleted.begin(), deleted.end(), job->data) == deleted.end();
}

}  // namespace

void dropStrayJobsOf(Evas_Object* object) {
  static const bool isFiltering = [] {
    sample = ecore_job_add([](void*) { sample = nullptr; }, &sample);
    return ecore_event_filter_add(nullptr, keep, [](void*, void*) { deleted.clear(); }, nullptr) != nullptr;
  }();
  const auto note = [](void*, const Efl_Event* event) { deleted.push_back(event->object); };
  if (isFiltering) efl_event_callback_add(object, EFL_EVENT_DESTRUCT, note, nullptr);
}

}  // namespace node_efl
