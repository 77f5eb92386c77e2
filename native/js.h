// The addon's link to JavaScript. EFL belongs to the main thread, so there is one.
#pragma once

#include <napi.h>

#include <algorithm>
#include <string>

namespace node_efl::js {

extern napi_env env;
// See `frame` in binding/runtime/addon.ts.
extern double* frame;
constexpr size_t kFrameLength = 32;

// Puts the frame back as it was, for work in the middle of a call whose callbacks write over it.
class KeptFrame {
 public:
  KeptFrame() { std::copy_n(frame, kFrameLength, kept_); }
  KeptFrame(const KeptFrame&) = delete;
  ~KeptFrame() { std::copy_n(kept_, kFrameLength, frame); }

 private:
  double kept_[kFrameLength];
};

extern unsigned hooksRunning;
// Whether EFL's own frames are on the stack, below the JavaScript that is running.
inline bool insideCallback() { return hooksRunning > 0; }

// How many callbacks may leave their two handles in the scope that is open, which is cheaper than opening one. Whoever
// has a scope open sets it, and clears it before that closes.
extern unsigned scopeRoom;
constexpr unsigned kScopeRoom = 256;

enum class Hook { OnCallback, OnEnd, OnDisplayLost, MakeError };

void connect(const Napi::Object& hooks);
// False before connect() and once Node is shutting down.
bool connected();
void disconnect();

// Calls from C into JavaScript. An exception is kept for reportEscaped(), and the result is then null.
napi_value callHook(Hook hook, size_t count, const napi_value* args);
void reportEscaped();

// Throws an EflError. Returns false, for the caller to pass on.
bool fail(const char* code, const std::string& message);

}  // namespace node_efl::js
