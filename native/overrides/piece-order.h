#pragma once

namespace node_efl::textblock {

// As shaped text is cut in two. If it is a textblock's, Evas lists the new piece next.
void noteCut(const void* whole, const void* rest);

}  // namespace node_efl::textblock
