// Libraries that are opened at run time, such as Tizen's libefl-extension.
#include "../symbols.h"
#include "shim.h"

SHIM const char* shim_library_open(const char* name) { return node_efl::symbols::open(name); }

SHIM Eina_Bool shim_symbol_exists(const char* name) { return node_efl::symbols::find(name) != nullptr; }
