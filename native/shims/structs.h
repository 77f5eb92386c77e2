// Structs that the description names and Elementary.h does not declare.
#pragma once
