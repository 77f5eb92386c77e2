// EFL's log goes to stderr as usual. The first error of a call is also kept, to explain its failure.
#pragma once

namespace node_efl::log {

void start();

extern char callError[512];
inline void forgetError() { callError[0] = '\0'; }

// While muted, errors are kept and not printed. For attempts whose failure is thrown instead.
void mute(bool muted);

// While it lives, what this thread logs is dropped. For questions that EFL answers with an error.
struct Silence {
  Silence();
  Silence(const Silence&) = delete;
  ~Silence();
};

}  // namespace node_efl::log
