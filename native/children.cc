#include "children.h"

#include <Ecore.h>
#include <sys/wait.h>
#include <uv.h>

#include <cstdlib>
#include <map>

#include "js.h"
#include "loop.h"

namespace node_efl::children {
namespace {

uv_signal_t childSignal;
auto& running = *new std::map<pid_t, Ecore_Exe*>;

// Sends the event that Ecore would have sent, had it reaped the child.
void announceExit(pid_t pid, Ecore_Exe* exe, int status) {
  auto* event = static_cast<Ecore_Exe_Event_Del*>(std::calloc(1, sizeof(Ecore_Exe_Event_Del)));
  event->pid = pid;
  event->exe = exe;
  event->exited = WIFEXITED(status);
  event->signalled = WIFSIGNALED(status);
  if (event->exited) event->exit_code = WEXITSTATUS(status);
  if (event->signalled) event->exit_signal = WTERMSIG(status);
  const auto dispose = [](void*, void* data) {
    auto* done = static_cast<Ecore_Exe_Event_Del*>(data);
    if (done->exe) ecore_exe_free(done->exe);
    efl_wref_del_safe(&done->exe);
    std::free(done);
  };
  if (exe) efl_wref_add(exe, &event->exe);
  ecore_event_add(ECORE_EXE_EVENT_DEL, event, dispose, nullptr);
  loop::noteChange();
}

void reap() {
  for (auto child = running.begin(); child != running.end();) {
    int status = 0;
    const pid_t ended = waitpid(child->first, &status, WNOHANG);
    if (ended == 0) {
      ++child;
      continue;
    }
    if (ended > 0) announceExit(ended, child->second, status);
    efl_wref_del_safe(&child->second);
    child = running.erase(child);
  }
  if (running.empty()) uv_signal_stop(&childSignal);
}

Eina_Bool onChildStarted(void*, int, void* event) {
  Ecore_Exe* exe = static_cast<Ecore_Exe_Event_Add*>(event)->exe;
  const pid_t pid = ecore_exe_pid_get(exe);
  if (pid <= 0) return ECORE_CALLBACK_PASS_ON;
  efl_wref_add(exe, &running[pid]);
  uv_signal_start(&childSignal, [](uv_signal_t*, int) { reap(); }, SIGCHLD);
  // It may have ended before this event came.
  reap();
  return ECORE_CALLBACK_PASS_ON;
}

}  // namespace

void start() {
  uv_loop_t* nodeLoop = nullptr;
  napi_get_uv_event_loop(js::env, &nodeLoop);
  uv_signal_init(nodeLoop, &childSignal);
  uv_unref(reinterpret_cast<uv_handle_t*>(&childSignal));
  ecore_event_handler_add(ECORE_EXE_EVENT_ADD, onChildStarted, nullptr);
  Napi::Env(js::env).AddCleanupHook([] { uv_close(reinterpret_cast<uv_handle_t*>(&childSignal), nullptr); });
}

}  // namespace node_efl::children
