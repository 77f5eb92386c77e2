#pragma once

#include <Evas.h>

namespace node_efl {

// Its signals stay queued until Edje's next job, whoever asks for them.
extern const Evas_Object* edjeWhoseSignalsWait;

}  // namespace node_efl
