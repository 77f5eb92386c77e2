# Cross-builds for 32-bit ARM against the root file system in NODE_EFL_SYSROOT.
# A Tizen sysroot has the soft-float ABI, and needs NODE_EFL_TRIPLET=arm-linux-gnueabi.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR arm)
set(CMAKE_TRY_COMPILE_PLATFORM_VARIABLES NODE_EFL_SYSROOT NODE_EFL_TRIPLET)

if(NOT NODE_EFL_SYSROOT)
  message(FATAL_ERROR "Set NODE_EFL_SYSROOT to a root file system that has EFL's headers and libraries.")
endif()
if(NOT NODE_EFL_TRIPLET)
  set(NODE_EFL_TRIPLET arm-linux-gnueabihf)
endif()

set(CMAKE_SYSROOT ${NODE_EFL_SYSROOT})
set(CMAKE_CXX_COMPILER ${NODE_EFL_TRIPLET}-g++)
# GCC notes an ABI change of 2017 at each std::vector of a 64-bit type.
set(CMAKE_CXX_FLAGS_INIT -Wno-psabi)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)

set(ENV{PKG_CONFIG_SYSROOT_DIR} ${CMAKE_SYSROOT})
set(ENV{PKG_CONFIG_PATH} "")
set(ENV{PKG_CONFIG_LIBDIR}
    ${CMAKE_SYSROOT}/usr/lib/${NODE_EFL_TRIPLET}/pkgconfig:${CMAKE_SYSROOT}/usr/lib/pkgconfig:${CMAKE_SYSROOT}/usr/share/pkgconfig)
