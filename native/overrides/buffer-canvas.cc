// Resizing or closing an off-screen window frees its pixels, without waiting for the thread that draws into them. So it
// gets no thread. EFL opens windows of its own too, as for a file selector's button.
#include <Ecore_Evas.h>

#include "../default-variable.h"
#include "override.h"

OVERRIDE Ecore_Evas* ecore_evas_buffer_new(int width, int height) {
  static auto* const original = ORIGINAL(ecore_evas_buffer_new);
  const node_efl::DefaultVariable noThread("ECORE_EVAS_FORCE_SYNC_RENDER", "1");
  return original(width, height);
}
