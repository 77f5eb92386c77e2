// EFL's log goes to stderr as usual. The first error of a call is also kept, to explain its failure.
#pragma once

namespace node_efl::log {

void start();

extern char callError[512];
inline void forgetError() { callError[0] = '\0'; }

// While muted, errors are kept and not printed. For attempts whose failure is thrown instead.
void mute(bool muted);

}  // namespace node_efl::log
