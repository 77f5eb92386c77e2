#pragma once

namespace node_efl {

extern int deletionsUnderWay;

}  // namespace node_efl
