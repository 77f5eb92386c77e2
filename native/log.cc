#include "log.h"

#include <Eina.h>

#include <atomic>
#include <cstdarg>
#include <cstdio>

namespace node_efl::log {

char callError[512];

namespace {

std::atomic<bool> isMuted{false};

void print(const Eina_Log_Domain* domain, Eina_Log_Level level, const char* file, const char* function, int line,
           const char* format, void* data, va_list args) {
  if (level <= EINA_LOG_LEVEL_ERR && eina_main_loop_is() && callError[0] == '\0') {
    va_list copy;
    va_copy(copy, args);
    std::vsnprintf(callError, sizeof callError, format, copy);
    va_end(copy);
  }
  if (!isMuted) eina_log_print_cb_stderr(domain, level, file, function, line, format, data, args);
}

}  // namespace

void start() { eina_log_print_cb_set(print, nullptr); }

void mute(bool muted) { isMuted = muted; }

}  // namespace node_efl::log
