// A socket that is closing reports its end, a listener closes it there and then, and the first call goes on to close the
// same number. By then that may be a file that one of Node's threads has opened. So the end is reported beforehand.
#include <Efl.h>

#include "../symbols.h"
#include "override.h"

extern "C" void efl_io_reader_eos_set(Eo* reader, Eina_Bool hasEnded);

OVERRIDE Eina_Error efl_io_closer_close(Eo* object) {
  static auto* const original = ORIGINAL(efl_io_closer_close);
  static auto* const socketClass = node_efl::symbols::findAs<const Efl_Class*()>("efl_net_socket_fd_class_get");
  // A subclass's call to its parent class comes through here too.
  thread_local const Eo* closing = nullptr;
  if (!isEfl126() || !socketClass || object == closing || !efl_isa(object, socketClass())) return original(object);
  efl_ref(object);
  efl_io_reader_eos_set(object, EINA_TRUE);
  const Eo* const outer = closing;
  closing = object;
  const Eina_Error error = efl_io_closer_closed_get(object) ? 0 : original(object);
  closing = outer;
  efl_unref(object);
  return error;
}
