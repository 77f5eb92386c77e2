#pragma once

namespace node_efl {

// The hovers and popups that are taking the focus as they open, or giving it back.
extern int overlaysChanging;

}  // namespace node_efl
