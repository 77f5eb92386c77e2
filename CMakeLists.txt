cmake_minimum_required(VERSION 3.15)
project(node_efl LANGUAGES CXX)

find_package(PkgConfig REQUIRED)
pkg_check_modules(EFL REQUIRED elementary efreet)

execute_process(
  COMMAND node -p "path.resolve(require('node-addon-api').include_dir)"
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
  OUTPUT_VARIABLE NODE_ADDON_API_DIR
  OUTPUT_STRIP_TRAILING_WHITESPACE)
# The addon uses libuv, so it needs Node's own headers. Those beside the binary save a download.
execute_process(
  COMMAND node -p "path.resolve(process.execPath, '../../include/node')"
  OUTPUT_VARIABLE NODE_HEADERS_BESIDE_BINARY
  OUTPUT_STRIP_TRAILING_WHITESPACE)
find_path(NODE_INCLUDE_DIR node_api.h HINTS ${NODE_HEADERS_BESIDE_BINARY} ${CMAKE_JS_INC} NO_CMAKE_FIND_ROOT_PATH)

file(GLOB_RECURSE SOURCES CONFIGURE_DEPENDS native/*.cc)
add_library(node_efl MODULE ${SOURCES})
set_target_properties(node_efl PROPERTIES PREFIX "" SUFFIX ".node" CXX_STANDARD 17 CXX_VISIBILITY_PRESET hidden)
target_include_directories(node_efl SYSTEM PRIVATE ${EFL_INCLUDE_DIRS} ${NODE_INCLUDE_DIR} ${NODE_ADDON_API_DIR})
target_compile_definitions(node_efl PRIVATE NAPI_VERSION=8 NAPI_DISABLE_CPP_EXCEPTIONS EFL_BETA_API_SUPPORT)
target_compile_options(node_efl PRIVATE -O2 -Wall -Wextra -Wno-unused-parameter -fno-exceptions -fno-rtti)
# Naming few libraries keeps the binary portable. EFL holds pointers into it, so it is never unloaded.
target_link_options(node_efl PRIVATE -Wl,--as-needed -Wl,-z,nodelete)
target_link_libraries(node_efl PRIVATE ${EFL_LDFLAGS} ${CMAKE_DL_LIBS})
