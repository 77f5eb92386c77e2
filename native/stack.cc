#include "stack.h"

#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>

namespace node_efl {

namespace {

// Eight copies of the longest string. Linux leaves at least 128 MB free below a stack.
constexpr rlim_t kDepth = 100 << 20;
// For what is on the stack already.
constexpr rlim_t kInUse = 4 << 20;

}  // namespace

// A stack keeps the size that it once reached, and only the pages that are used take memory. So the limit, which child
// processes would inherit, can be put back.
void deepenStack() {
  rlimit usual;
  if (getrlimit(RLIMIT_STACK, &usual) != 0 || usual.rlim_cur >= kDepth) return;
  const rlimit raised{std::min(kDepth, usual.rlim_max), usual.rlim_max};
  if (raised.rlim_cur <= kInUse || setrlimit(RLIMIT_STACK, &raised) != 0) return;
  // Where the stack cannot grow, the kernel's write fails. Ours would crash.
  syscall(SYS_uname, reinterpret_cast<uintptr_t>(__builtin_frame_address(0)) - (raised.rlim_cur - kInUse));
  setrlimit(RLIMIT_STACK, &usual);
}

}  // namespace node_efl
