// Calls the function whose index is in the frame.
#pragma once

#include <node_api.h>

namespace node_efl {

// A plain Node-API callback: Napi::CallbackInfo would cost more than the cheapest calls do.
napi_value call(napi_env env, napi_callback_info info);

}  // namespace node_efl
