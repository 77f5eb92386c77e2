#include "log.h"

#include <Eina.h>

#include <cstdarg>
#include <cstdio>
#include <cstring>
#include <utility>

namespace node_efl::log {

char callError[512];

namespace {

thread_local const Silence* silence = nullptr;

// EFL 1.26 logs these in a healthy app, from C too.
bool isFalseAlarm(const char* function, const char* format) {
  const auto from = [function](const char* name) { return std::strcmp(function, name) == 0; };
  return std::strcmp(format, "Could not fetch a node located at %p") == 0  // A page takes no focus.
         || from("_ecore_evas_x_selection_fixes_notify")  // A selection changes while a window closes.
         || from("_cancel_cb")                            // A window closes off screen after a copy in another.
         || from("evas_object_event_callback_del_full")   // A widget unhooks from a part that is gone.
         || from("elm_prefs_data_version_set");           // A Prefs with no data is deleted.
}

void print(const Eina_Log_Domain* domain, Eina_Log_Level level, const char* file, const char* function, int line,
           const char* format, void* data, va_list args) {
  if ((silence && !silence->keepsError) || isFalseAlarm(function, format)) return;
  if (level <= EINA_LOG_LEVEL_ERR && eina_main_loop_is() && callError[0] == '\0') {
    va_list copy;
    va_copy(copy, args);
    std::vsnprintf(callError, sizeof callError, format, copy);
    va_end(copy);
  }
  if (!silence) eina_log_print_cb_stderr(domain, level, file, function, line, format, data, args);
}

}  // namespace

void start() { eina_log_print_cb_set(print, nullptr); }

Silence::Silence(bool keeps) : keepsError(keeps), outer(std::exchange(silence, this)) {}

Silence::~Silence() { silence = outer; }

}  // namespace node_efl::log
