find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(qmc_test_support STATIC)
qmc_add_folders(qmc_test_support support)
target_compile_definitions(qmc_test_support PUBLIC QMC_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    QMC_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_compile_options(qmc_test_support PRIVATE -O0)
target_link_libraries(qmc_test_support PUBLIC qmc_core Qt6::Test)

# The unit and GUI tests, which the sanitizers also run.
add_custom_target(host_tests)
add_custom_target(unit_tests)
add_dependencies(host_tests unit_tests)

# Tests are not optimised, which would take longer than running them. Those of one folder that link the same support
# library share the first one's precompiled header.
function(qmc_add_test_executable source support)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE ${support})
    target_compile_options(${name} PRIVATE -O0)
    set_target_properties(${name} PROPERTIES UNITY_BUILD OFF)
    get_directory_property(first FIRST_TEST_${support})
    if(first)
        target_precompile_headers(${name} REUSE_FROM ${first})
    else()
        set_directory_properties(PROPERTIES FIRST_TEST_${support} ${name})
        target_precompile_headers(${name} PRIVATE <QTest> <QProcess> <QTemporaryDir> <algorithm> <variant>)
    endif()
    set(name ${name} PARENT_SCOPE)
endfunction()

file(GLOB_RECURSE unit_tests CONFIGURE_DEPENDS unit/test_*.cpp)
foreach(source IN LISTS unit_tests)
    qmc_add_test_executable(${source} qmc_test_support)
    add_dependencies(unit_tests ${name})
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS unit)
endforeach()

add_test(NAME tools COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tools/test)
set_tests_properties(tools PROPERTIES LABELS tools)

add_subdirectory(gui)
add_subdirectory(kernel)
add_subdirectory(bench)
add_subdirectory(screenshots)
