#pragma once

#include <Eina.h>

namespace node_efl {

// Gives a future of what `future` ends with. Cancelling that leaves `future` as it is.
Eina_Future* shielded(Eina_Future* future);

}  // namespace node_efl
