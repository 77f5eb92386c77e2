// Conversions of any kind of value, to and from JavaScript values.
#pragma once

#include <node_api.h>

#include "scratch.h"
#include "table.h"

namespace node_efl {

// False if the value holds an object that is gone.
bool toC(const Type& type, napi_value from, Scratch& scratch, Value* value);

// Also frees what the type says is the caller's.
napi_value fromC(const Type& type, Value value);

// The same, for an array or bytes whose length may be in one of a call's `args`.
napi_value fromC(const Type& type, Value value, const Signature& signature, const Value* args);

}  // namespace node_efl
