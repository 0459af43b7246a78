set(GLPK_DIR "" CACHE PATH "GLPK 5.0's unpacked source, which scripts/glpk.js fetches")
set(CHALKPLAN_LINK_LEVEL -O2 CACHE STRING "How hard the linker optimises")
if(NOT EXISTS ${GLPK_DIR}/src/glpk.h)
  message(FATAL_ERROR "Set GLPK_DIR to GLPK 5.0's source, or build with `npm run build`.")
endif()

set(wasm_features -fwasm-exceptions -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext)

file(GLOB_RECURSE glpk_sources ${GLPK_DIR}/src/*.c)
list(FILTER glpk_sources EXCLUDE REGEX "/proxy/main\\.c$")
set(glpk_folders ${glpk_sources})
list(TRANSFORM glpk_folders REPLACE "/[^/]+$" "")
list(REMOVE_DUPLICATES glpk_folders)
add_library(glpk STATIC ${glpk_sources})
target_include_directories(glpk SYSTEM PUBLIC ${GLPK_DIR}/src PRIVATE ${glpk_folders})
# Without these two, GLPK's time limit ticks in whole seconds.
target_compile_definitions(glpk PRIVATE HAVE_SYS_TIME_H HAVE_GETTIMEOFDAY)
target_compile_options(glpk PRIVATE -w ${wasm_features})

# Emscripten must see these two libraries, and nothing else of the system's include folder.
set(headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${headers})
file(CREATE_LINK ${JSON_INCLUDE_DIR}/nlohmann ${headers}/nlohmann SYMBOLIC)
file(CREATE_LINK ${BOOST_INCLUDE_DIR}/boost ${headers}/boost SYMBOLIC)
target_include_directories(core SYSTEM PRIVATE ${headers})
set_target_properties(core PROPERTIES POSITION_INDEPENDENT_CODE OFF)
target_compile_options(core PUBLIC ${wasm_features})
# With bulk memory, clang keeps thread_local, which then links only with atomics.
set_source_files_properties(core/lp/handle.cpp PROPERTIES COMPILE_OPTIONS -mno-bulk-memory)
target_link_libraries(core PRIVATE glpk)

add_executable(module wasm/bindings.cpp)
target_link_libraries(module PRIVATE core)
set_target_properties(module PROPERTIES
  OUTPUT_NAME core
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_SOURCE_DIR}/wasm/generated)
target_link_options(module PRIVATE
  ${CHALKPLAN_LINK_LEVEL} ${wasm_features} --bind --no-entry
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sWASM_BIGINT -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=944MB -sTOTAL_STACK=8MB
  -sINITIAL_MEMORY=32MB -sASSERTIONS=0)
