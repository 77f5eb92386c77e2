// A window feeds its canvas any event that is a copy, taking it for one that the program made up. Evas copies each wheel
// event, so one that reaches the window from a smart member goes round for ever. The binding makes up none this way.
#include <Evas.h>

#include "override.h"

OVERRIDE Eina_Bool efl_input_fake_get(const Eo*) { return EINA_FALSE; }
