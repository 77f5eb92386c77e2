#include "startup.h"

#include <Efreet.h>
#include <Elementary.h>
#include <fcntl.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>

#include "children.h"
#include "default-variable.h"
#include "js.h"
#include "log.h"
#include "loop.h"
#include "signal-guard.h"
#include "stack.h"
#include "symbols.h"
#include "x11.h"

namespace node_efl {
namespace {

// Ecore puts its first descriptors in an fd_set, which ends at FD_SETSIZE.
constexpr int kStartupFds = 64;

bool hasRoomForDescriptors() {
  const int first = firstFreeFd();
  int free = 0;
  for (int fd = first; first >= 0 && fd < FD_SETSIZE && free < kStartupFds; fd++) free += fcntl(fd, F_GETFD) < 0;
  return free == kStartupFds;
}

bool hasSystemBus() {
  return std::getenv("DBUS_SYSTEM_BUS_ADDRESS") || access("/run/dbus/system_bus_socket", F_OK) == 0;
}

bool makeOwnFolder(const std::string& path) {
  struct stat status{};
  mkdir(path.c_str(), S_IRWXU);
  return stat(path.c_str(), &status) == 0 && S_ISDIR(status.st_mode) && status.st_uid == geteuid();
}

// With no XDG_RUNTIME_DIR, Eina aborts unless it can have ~/.run, which a container's user often cannot.
const char* spareRuntimeFolder() {
  const char* home = std::getenv("HOME");
  if (std::getenv("XDG_RUNTIME_DIR") || (home && makeOwnFolder(std::string(home) + "/.run"))) return nullptr;
  static char path[48];
  std::snprintf(path, sizeof path, "/tmp/node-efl-%u", geteuid());
  return makeOwnFolder(path) ? path : "/dev/null";
}

// Ticks would pile up behind an animator that is slower than a frame, until nothing else ran. Ecore reads the variable
// once, as its first animator starts.
void dropLateTicks() {
  DefaultVariable skip("ECORE_ANIMATOR_SKIP", "1");
  ecore_animator_del(ecore_animator_add([](void*) { return ECORE_CALLBACK_CANCEL; }, nullptr));
}

bool initElementary() {
  static char name[] = "node-efl";
  static char* argv[] = {name, nullptr};
  SignalGuard signals;
  DefaultVariable noBacktraces("EINA_LOG_BACKTRACE", "-1");
  DefaultVariable runtimeFolder("XDG_RUNTIME_DIR", spareRuntimeFolder());
  // Without a bus, the modules for power, locale and the like only print errors.
  if (!hasSystemBus()) ecore_app_no_system_modules();
  // efreetd would inherit our output and outlive us. A cache that the desktop has built is still read.
  efreet_cache_disable();
  if (!eina_init()) return false;
  log::start();
  x11::prepare();
  if (elm_init(1, argv) <= 0) return false;
  signals.stopEcoreReading();
  dropLateTicks();
  return true;
}

}  // namespace

bool startEfl() {
  if (!hasRoomForDescriptors()) {
    return js::fail("ERR_EFL_UNSUPPORTED",
                    "EFL cannot start with about 1,000 file descriptors open. Make the first window before opening "
                    "them; after that there is no limit.");
  }
  symbols::takePrecedence();
  deepenStack();
  if (!initElementary()) return js::fail("ERR_EFL_FAILED", std::string("EFL did not start: ") + log::callError);
  children::start();
  loop::start();
  return true;
}

}  // namespace node_efl
