# A project of its own, since it needs Clang and only the sources that parse. fuzz/run builds it.
cmake_minimum_required(VERSION 3.25)
project(fireline_fuzz LANGUAGES CXX)
include(../cmake/dependencies.cmake)

set(library ${PROJECT_SOURCE_DIR}/../src/fireline)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${library}/formats/*.cpp ${library}/support/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(version|json_writer).cpp$")
foreach(name graph/graph graph/id_table graph/names graph/network graph/terrain
        graph/make_terrain graph/sort_row game/supply)
  list(APPEND sources ${library}/${name}.cpp)
endforeach()

foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  cmake_path(GET folder FILENAME group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

add_executable(fuzzer fuzzer.cpp ${sources})
set_target_properties(fuzzer PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_features(fuzzer PRIVATE cxx_std_20)
target_compile_options(fuzzer PRIVATE -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS ${sanitizers})
target_include_directories(fuzzer PRIVATE ${library}/..)
target_link_options(fuzzer PRIVATE ${sanitizers})
target_link_libraries(fuzzer PRIVATE ${FIRELINE_DEPENDENCIES})
