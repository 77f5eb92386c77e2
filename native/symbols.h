// Finds C functions by name, so that one binary serves EFL versions with more or fewer of them.
#pragma once

namespace node_efl::symbols {

// Searches the shims, EFL, and the libraries opened below. Null if there is none.
void* find(const char* name);

// Adds a library to the search. Gives null, or the loader's reason for failing.
const char* open(const char* library);

// Puts the addon first in the search for every library's symbols. See overrides/override.h.
void takePrecedence();

// An EFL library that comes before the addon all the same, since it was loaded first. Null if there is none.
const char* libraryAhead();

template <class Function>
Function* findAs(const char* name) {
  return reinterpret_cast<Function*>(find(name));
}

}  // namespace node_efl::symbols
