#include "signal-guard.h"

#include <Efl_Core.h>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "class-name.h"

namespace node_efl {
namespace {

constexpr int kTakenSignals[] = {SIGHUP, SIGINT, SIGQUIT, SIGBUS, SIGUSR1, SIGUSR2, SIGPIPE, SIGALRM, SIGTERM, SIGCHLD};

// What Ecore's handler writes to its pipe.
struct CaughtSignal {
  int number;
  siginfo_t info;
};

bool isPipe(int fd) {
  struct stat status{};
  return fstat(fd, &status) == 0 && S_ISFIFO(status.st_mode);
}

bool holdsCaughtSignals(int fd) {
  int pending = 0;
  return isPipe(fd) && (fcntl(fd, F_GETFL) & (O_ACCMODE | O_NONBLOCK)) == (O_RDONLY | O_NONBLOCK) &&
         ioctl(fd, FIONREAD, &pending) == 0 && pending > 0 && pending % sizeof(CaughtSignal) == 0;
}

}  // namespace

int firstFreeFd() {
  const int fd = open("/", O_PATH | O_CLOEXEC);
  if (fd >= 0) close(fd);
  return fd;
}

SignalGuard::SignalGuard() : firstFreeFd_(firstFreeFd()) {
  for (int offset = 0; offset < kWatchedFds; offset++) wasOpen_[offset] = fcntl(firstFreeFd_ + offset, F_GETFD) >= 0;
  for (int number : kTakenSignals) sigaction(number, nullptr, &saved_[number]);
  pthread_sigmask(SIG_SETMASK, nullptr, &savedMask_);
}

SignalGuard::~SignalGuard() {
  for (int number : kTakenSignals) {
    // Eina's SIGBUS handler survives a theme file that is cut short while mapped. Keep it if Node has none.
    if (number != SIGBUS || saved_[number].sa_handler != SIG_DFL) sigaction(number, &saved_[number], nullptr);
  }
  pthread_sigmask(SIG_SETMASK, &savedMask_, nullptr);
  forwardCaught();
  // Ecore loses one that comes before it has its pipes, and a handler on another thread may not have written its own yet.
  kill(getpid(), SIGCHLD);
}

void SignalGuard::stopEcoreReading() const {
  Eina_Iterator* children = efl_children_iterator_new(efl_main_loop_get());
  for (void* child = nullptr; children && eina_iterator_next(children, &child);) {
    auto* handler = static_cast<Eo*>(child);
    if (hasClass(handler, "Efl.Loop_Handler") && isPipe(efl_loop_handler_fd_get(handler)))
      efl_loop_handler_active_set(handler, EFL_LOOP_HANDLER_FLAGS_NONE);
  }
  eina_iterator_free(children);
}

// Left in the pipe, a SIGCHLD would make Ecore call waitpid(-1) and take the exit of one of Node's children.
void SignalGuard::forwardCaught() const {
  for (int offset = 0; offset < kWatchedFds; offset++) {
    const int fd = firstFreeFd_ + offset;
    if (wasOpen_[offset] || !holdsCaughtSignals(fd)) continue;
    for (CaughtSignal caught{}; read(fd, &caught, sizeof caught) == sizeof caught;) kill(getpid(), caught.number);
  }
}

}  // namespace node_efl
