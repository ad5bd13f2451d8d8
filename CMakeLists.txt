cmake_minimum_required(VERSION 3.22)
project(qmediactl VERSION 0.2.0 LANGUAGES CXX
    DESCRIPTION "Inspect and edit Linux Media Controller graphs")

option(QMEDIACTL_BUILD_TESTS "Build the tests and benchmarks" ON)
option(QMEDIACTL_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)
option(QMEDIACTL_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Svg LinguistTools)

# Designated and short initialisers leave members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers $<$<BOOL:${QMEDIACTL_WERROR}>:-Werror>)
# Later GCCs lose track of which alternative a std::variant holds, and warn about each member of all the others.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
    add_compile_options(-Wno-maybe-uninitialized)
endif()
add_compile_definitions(_FILE_OFFSET_BITS=64)

# Adds the sources in these folders and below. With CMAKE_UNITY_BUILD, each folder is compiled as one unit.
# In core/ and app/ the order matters: a folder includes only from those listed before it, which ./dev lint checks.
function(qmc_add_folders target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp ${folder}/*.h)
        foreach(source IN LISTS sources)
            get_filename_component(group ${source} DIRECTORY)
            string(MAKE_C_IDENTIFIER "${group}" group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endforeach()
        target_sources(${target} PRIVATE ${sources})
    endforeach()
endfunction()

if(QMEDIACTL_FUZZ)
    add_compile_options(-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined)
    add_subdirectory(tests/fuzz)
endif()

add_subdirectory(core)
add_subdirectory(app)
add_subdirectory(packaging)

if(QMEDIACTL_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
