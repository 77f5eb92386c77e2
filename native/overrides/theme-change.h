#pragma once

namespace node_efl {

extern bool isRestylingEntry;

// Whether a widget is taking a theme, with no callback in between.
bool isRestyling();

}  // namespace node_efl
