// EFL's log goes to stderr as usual. The first error of a call is also kept, to explain its failure.
#pragma once

namespace node_efl::log {

void start();

extern char callError[512];
inline void forgetError() { callError[0] = '\0'; }

// While it lives, what this thread logs is not printed. For questions that EFL answers with an error.
struct Silence {
  // For an attempt whose failure is thrown instead.
  static constexpr bool kKeepError = true;

  explicit Silence(bool keepsError = false);
  Silence(const Silence&) = delete;
  ~Silence();

  const bool keepsError;
  const Silence* const outer;
};

template <class Attempt>
auto quietly(Attempt attempt) {
  const Silence silence(Silence::kKeepError);
  return attempt();
}

}  // namespace node_efl::log
