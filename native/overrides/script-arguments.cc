// A theme's script reads a message's values by their numbers. Embryo does not check that the message has so many.
#include <Embryo.h>

#include "override.h"

namespace {

using Native = Embryo_Cell (*)(Embryo_Program*, Embryo_Cell*);

Native countArguments, getNumber, getText;

template <Native& read>
Embryo_Cell ifGiven(Embryo_Program* program, Embryo_Cell* params) {
  const bool isGiven = params[0] > 0 && params[1] >= 0 && params[1] < countArguments(program, params);
  return isGiven ? read(program, params) : 0;
}

template <Native& read>
Native checked(Native original) {
  read = original;
  return ifGiven<read>;
}

}  // namespace

OVERRIDE void embryo_program_native_call_add(Embryo_Program* program, const char* name, Native function) {
  static auto* const original = ORIGINAL(embryo_program_native_call_add);
  if (eina_streq(name, "numargs")) countArguments = function;
  else if (!countArguments) return original(program, name, function);
  else if (eina_streq(name, "getarg") || eina_streq(name, "getfarg")) function = checked<getNumber>(function);
  else if (eina_streq(name, "getsarg")) function = checked<getText>(function);
  original(program, name, function);
}
