find_package(Qt6 REQUIRED COMPONENTS Test)
# Its other definitions differ from folder to folder, which would keep the tests from sharing a precompiled header.
set_property(TARGET Qt6::Test PROPERTY INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

# Tests are not optimised, which would take longer than running them.
function(qmc_add_test_support target)
    add_library(${target} STATIC)
    qmc_add_folders(${target} support)
    target_compile_options(${target} PRIVATE -O0)
endfunction()

function(qmc_add_test_executable source support)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${support})
    target_compile_options(${name} PRIVATE -O0)
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF)
    target_precompile_headers(${name} REUSE_FROM ${support})
    set(name ${name} PARENT_SCOPE)
endfunction()

# The target for_NAME builds all that the test NAME needs, and no more. docs/contributing.md has the labels.
# A test with a configuration runs only with ctest -C and that word.
function(qmc_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 test "" "" "LABELS;NEEDS;COMMAND;CONFIGURATIONS;PROPERTIES")
    add_custom_target(for_${name})
    if(test_NEEDS)
        add_dependencies(for_${name} ${test_NEEDS})
    endif()
    add_test(NAME ${name} COMMAND ${test_COMMAND} CONFIGURATIONS ${test_CONFIGURATIONS})
    set_tests_properties(${name} PROPERTIES LABELS "${test_LABELS}" SKIP_RETURN_CODE 77 TIMEOUT 1800 ${test_PROPERTIES})
endfunction()

qmc_add_test_support(qmc_test_support)
target_compile_definitions(qmc_test_support PUBLIC QMC_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    QMC_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(qmc_test_support PUBLIC qmc_core Qt6::Test)
target_precompile_headers(qmc_test_support PRIVATE <QTest> <QProcess> <QTemporaryDir> <algorithm> <variant>
    ${PROJECT_SOURCE_DIR}/core/graph/change.h ${PROJECT_SOURCE_DIR}/core/graph/result.h)

add_custom_target(unit_tests)
file(GLOB_RECURSE unit_tests CONFIGURE_DEPENDS unit/test_*.cpp)
foreach(source IN LISTS unit_tests)
    qmc_add_test_executable(${source} qmc_test_support)
    add_dependencies(unit_tests ${name})
    qmc_add_test(${name} LABELS unit quick NEEDS ${name} COMMAND ${name})
endforeach()

qmc_add_test(tools LABELS tools quick COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tools/test)

add_subdirectory(gui)
add_subdirectory(kernel)
add_subdirectory(bench)
add_subdirectory(screenshots)
