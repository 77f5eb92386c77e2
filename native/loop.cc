// Ecore waits in a select function that can be replaced. Ours never waits: it notes what Ecore would
// have waited for, and libuv waits for that instead.
#include "loop.h"

#include <Ecore.h>
#include <uv.h>

#include <cmath>

#include "deferred.h"
#include "handles.h"
#include "js.h"
#include "notices.h"

namespace node_efl::loop {

bool changed = false;
bool clockIsStale = true;

namespace {

// How long Ecore may spin on its idlers before Node gets a turn.
constexpr uint64_t kIdlerSliceNs = 4'000'000;

uv_prepare_t beforeSleep;
uv_poll_t ecoreEvents;
uv_timer_t ecoreTimeout;
uv_idle_t stayAwake;
napi_async_context asyncContext = nullptr;

int epollFd = -1;
bool iterating = false;
uint64_t iterationStart = 0;
uint64_t iterationCount = 0;

// What the iteration's last select said.
struct {
  bool wouldSleep = false;
  double timeoutMs = -1;
} outcome;

int selectWithoutWaiting(int count, fd_set* read, fd_set* write, fd_set* except, timeval* timeout) {
  if (epollFd < 0 && iterating) epollFd = count - 1;
  // ecore_pipe_wait comes here too, with its own descriptor, and has to block.
  if (!iterating || epollFd >= count || !FD_ISSET(epollFd, read)) return select(count, read, write, except, timeout);

  timeval now{};
  const int ready = select(count, read, write, except, &now);
  const bool polling = timeout && !timerisset(timeout);
  outcome.wouldSleep = ready == 0 && !polling;
  outcome.timeoutMs = timeout ? std::ceil(timeout->tv_sec * 1e3 + timeout->tv_usec / 1e3) : -1;
  // Ecore has seen all that was changed up to here.
  changed = false;
  // While there are idlers, only a ready descriptor ends an iteration. Claiming one is harmless.
  if (ready == 0 && polling && uv_hrtime() - iterationStart > kIdlerSliceNs) return 1;
  return ready;
}

void iterate() {
  Napi::HandleScope handles(js::env);
  // Promise continuations run when this scope closes, with no EFL frame below them.
  Napi::CallbackScope callbacks(js::env, asyncContext);
  iterating = true;
  clockIsStale = false;
  iterationCount++;
  iterationStart = uv_hrtime();
  outcome.wouldSleep = false;
  js::scopeRoom = js::kScopeRoom;
  const bool eventsQueued = ecore_main_loop_iterate_may_block(1);
  js::scopeRoom = 0;
  iterating = false;
  if (notices::pending) notices::deliver();
  if (deferred::pending) noteChange();
  deferred::finish();
  if (notices::pending) noteChange();
  handles::repeatUnheardEnds();
  clockIsStale = true;
  if (eventsQueued || !outcome.wouldSleep) noteChange();
  js::reportEscaped();
}

void runEcore(uv_prepare_t*) {
  if (!changed) return;
  iterate();
  uv_timer_stop(&ecoreTimeout);
  if (changed) {
    uv_idle_start(&stayAwake, [](uv_idle_t*) {});
    return;
  }
  uv_idle_stop(&stayAwake);
  if (outcome.timeoutMs < 0) return;
  uv_update_time(ecoreTimeout.loop);
  uv_timer_start(&ecoreTimeout, [](uv_timer_t*) { noteChange(); }, static_cast<uint64_t>(outcome.timeoutMs), 0);
}

template <class Action>
void forEachHandle(Action action) {
  for (void* handle : std::initializer_list<void*>{&beforeSleep, &ecoreEvents, &ecoreTimeout, &stayAwake}) {
    action(static_cast<uv_handle_t*>(handle));
  }
}

// The first select reveals Ecore's epoll descriptor, behind which are all its others.
void findEpollFd() {
  ecore_main_loop_select_func_set(selectWithoutWaiting);
  iterating = true;
  while (epollFd < 0) ecore_main_loop_iterate_may_block(1);
  iterating = false;
}

}  // namespace

void start() {
  Napi::Env env(js::env);
  uv_loop_t* nodeLoop = nullptr;
  napi_get_uv_event_loop(env, &nodeLoop);
  napi_async_init(env, nullptr, Napi::String::New(env, "EFL"), &asyncContext);
  findEpollFd();

  uv_prepare_init(nodeLoop, &beforeSleep);
  uv_poll_init(nodeLoop, &ecoreEvents, epollFd);
  uv_timer_init(nodeLoop, &ecoreTimeout);
  uv_idle_init(nodeLoop, &stayAwake);
  forEachHandle(uv_unref);
  uv_prepare_start(&beforeSleep, runEcore);
  uv_poll_start(&ecoreEvents, UV_READABLE, [](uv_poll_t*, int, int) { noteChange(); });
  noteChange();

  env.AddCleanupHook([] {
    js::disconnect();
    forEachHandle([](uv_handle_t* handle) { uv_close(handle, nullptr); });
  });
}

// Ecore reads the time when it wakes, and starts timers and animations from it. It slept through Node's waking.
void updateClock() {
  clockIsStale = false;
  ecore_loop_time_set(ecore_time_get());
}

void keepAlive(bool keep) {
  if (js::connected()) (keep ? uv_ref : uv_unref)(reinterpret_cast<uv_handle_t*>(&ecoreEvents));
}

uint64_t iterations() { return iterationCount; }

}  // namespace node_efl::loop
