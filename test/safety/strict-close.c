// Preloaded, it ends a process in which EFL closes a descriptor that is not open. Had another thread opened a file in
// between, EFL would have closed that.
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

int close(int descriptor) {
  int (*original)(int) = dlsym(RTLD_NEXT, "close");
  if (original(descriptor) == 0) return 0;
  const int error = errno;
  Dl_info caller;
  if (error == EBADF && descriptor >= 0 && dladdr(__builtin_return_address(0), &caller) && strstr(caller.dli_fname, "/libecore")) abort();
  errno = error;
  return -1;
}
