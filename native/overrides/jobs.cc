// Widgets lose track of their jobs both ways: they cancel one that has run and is freed, and they leave one behind that
// then runs on their freed data. So a job is a number that is never used again, and is dropped if its object has gone.
#include "jobs.h"

#include <Ecore.h>

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "../asking.h"
#include "../live-object.h"
#include "override.h"

namespace {

struct Job {
  Ecore_Job* queued;
  Ecore_Cb func;
  void* data;
  Eo* owner;
};

// Never destroyed: process.exit() may run while EFL is on the stack.
auto& jobs = *new std::unordered_map<void*, Job>;
Eo* ownerOfNewJobs = nullptr;

// Odd, so that it is no address of Ecore's.
void* nextNumber() {
  static uintptr_t last = 1;
  return reinterpret_cast<void*>(last += 2);
}

bool isNumber(const void* job) { return reinterpret_cast<uintptr_t>(job) % 2 == 1; }

std::optional<Job> take(void* number) {
  const auto node = jobs.extract(number);
  return node ? std::optional(node.mapped()) : std::nullopt;
}

bool hasGone(const Eo* owner) { return !node_efl::isLiveObject(owner) || efl_invalidated_get(owner); }

void run(void* number) {
  const auto job = take(number);
  if (!job || (job->owner && hasGone(job->owner))) return;
  const node_efl::Asking working(job->owner, node_efl::Asking::Job);
  job->func(job->data);
}

}  // namespace

node_efl::JobsOf::JobsOf(Eo* owner) : outer_(ownerOfNewJobs) { ownerOfNewJobs = owner; }

node_efl::JobsOf::~JobsOf() { ownerOfNewJobs = outer_; }

OVERRIDE Ecore_Job* ecore_job_add(Ecore_Cb func, const void* data) {
  static auto* const original = ORIGINAL(ecore_job_add);
  if (!func || !eina_main_loop_is()) return original(func, data);
  void* const number = nextNumber();
  Ecore_Job* queued = original(run, number);
  if (!queued) return nullptr;
  void* const argument = const_cast<void*>(data);
  jobs[number] = {queued, func, argument, node_efl::isLiveObject(data) ? static_cast<Eo*>(argument) : ownerOfNewJobs};
  return static_cast<Ecore_Job*>(number);
}

OVERRIDE void* ecore_job_del(Ecore_Job* number) {
  static auto* const original = ORIGINAL(ecore_job_del);
  if (!isNumber(number)) return original(number);
  const auto job = take(number);
  if (!job) return nullptr;
  original(job->queued);
  return job->data;
}
