#pragma once

#include <Eo.h>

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

}  // namespace node_efl
