// Reaps the processes that EFL starts, now that SIGCHLD is Node's again, and no others.
#pragma once

namespace node_efl::children {

void start();

}  // namespace node_efl::children
