// Ecore takes over ten POSIX signals when it starts. Node needs them: it reaps children on SIGCHLD.
#pragma once

#include <signal.h>

#include <bitset>

namespace node_efl {

// When it goes, Node has its handlers back, and gets the signals that Ecore caught meanwhile.
class SignalGuard {
 public:
  SignalGuard();
  SignalGuard(const SignalGuard&) = delete;
  ~SignalGuard();

  // Once Ecore has started. A signal that reached its pipes late would make it reap Node's children.
  void stopEcoreReading() const;

 private:
  // Ecore's pipes are among the first descriptors that it opens.
  static constexpr int kWatchedFds = 64;

  void forwardCaught() const;

  struct sigaction saved_[NSIG];
  sigset_t savedMask_;
  int firstFreeFd_;
  std::bitset<kWatchedFds> wasOpen_;
};

// The descriptor that the process would open next.
int firstFreeFd();

}  // namespace node_efl
