#pragma once

namespace node_efl {

extern bool isRestylingEntry;

}  // namespace node_efl
