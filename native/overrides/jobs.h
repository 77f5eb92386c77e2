#pragma once

#include <Eo.h>

#include <functional>

namespace node_efl {

// While it lives, the jobs that are added belong to `owner`. For a job whose data points into that object.
class JobsOf {
 public:
  explicit JobsOf(Eo* owner);
  JobsOf(const JobsOf&) = delete;
  ~JobsOf();

 private:
  Eo* outer_;
};

// From inside a job of `owner`. Runs `action` as soon as that has returned, unless `owner` has gone.
void afterJob(Eo* owner, std::function<void()> action);

}  // namespace node_efl
