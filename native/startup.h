// Starts EFL so that it shares the process with Node.
#pragma once

namespace node_efl {

// Throws and returns false if it cannot. EFL is never shut down: exit frees more safely than it would.
bool startEfl();

}  // namespace node_efl
