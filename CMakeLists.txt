cmake_minimum_required(VERSION 3.20)
project(chalkplan VERSION 1.0.0 LANGUAGES C CXX)

option(CHALKPLAN_TESTS "Build the Catch2 tests and the native driver" OFF)
option(CHALKPLAN_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)

if(CHALKPLAN_SANITIZE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1")
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp)
add_library(core STATIC ${core_sources})
set_target_properties(core PROPERTIES OUTPUT_NAME chalkplan POSITION_INDEPENDENT_CODE ON)
target_compile_features(core PUBLIC cxx_std_20)
target_include_directories(core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/core>)
# Fused multiply-add would make native results differ from WebAssembly's.
target_compile_options(core PRIVATE -Wall -Wextra -Wno-sign-compare -ffp-contract=off)

find_path(JSON_INCLUDE_DIR nlohmann/json.hpp NO_CMAKE_FIND_ROOT_PATH REQUIRED
          PATHS /usr/include /usr/local/include /opt/homebrew/include)
find_path(BOOST_INCLUDE_DIR boost/multiprecision/cpp_int.hpp NO_CMAKE_FIND_ROOT_PATH REQUIRED
          PATHS /usr/include /usr/local/include /opt/homebrew/include)

if(EMSCRIPTEN)
  include(WebAssembly)
else()
  find_package(GLPK REQUIRED)
  target_include_directories(core SYSTEM PRIVATE ${JSON_INCLUDE_DIR} ${BOOST_INCLUDE_DIR})
  target_link_libraries(core PRIVATE GLPK::GLPK)
  include(Install)
  if(CHALKPLAN_TESTS)
    include(Tests)
  endif()
endif()
