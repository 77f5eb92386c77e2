#pragma once

#include <cstdlib>

namespace node_efl {

// Sets a variable that the user has not set, and takes it away again so that children do not inherit it.
class DefaultVariable {
 public:
  DefaultVariable(const char* name, const char* value) : name_(!value || std::getenv(name) ? nullptr : name) {
    if (name_) setenv(name_, value, 0);
  }
  ~DefaultVariable() {
    if (name_) unsetenv(name_);
  }

 private:
  const char* name_;
};

}  // namespace node_efl
