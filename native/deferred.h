// EFL cannot bear a listener that uses a tree which it has half deleted, and it goes on using its objects after a
// callback returns. So a deleted object is hidden and ends for JavaScript first, with all that it holds. EFL deletes it
// when none of its frames is left on the stack.
#pragma once

#include <Evas.h>

namespace node_efl::deferred {

void deleteObject(Evas_Object* object);

// For an object that EFL may decide to delete by itself, while a callback runs.
void hold(Evas_Object* object);

extern bool pending;
bool canFinish();
void finishPending();

// For where the stack may have unwound. Leaves the frame as it found it.
inline void finish() {
  if (pending) finishPending();
}

}  // namespace node_efl::deferred
