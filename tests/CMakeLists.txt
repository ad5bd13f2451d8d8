find_package(Qt6 REQUIRED COMPONENTS Test)

add_library(qmc_test_support STATIC)
qmc_add_folders(qmc_test_support support)
target_compile_definitions(qmc_test_support PUBLIC QMC_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    QMC_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(qmc_test_support PUBLIC qmc_core Qt6::Test)

file(GLOB unit_tests CONFIGURE_DEPENDS unit/test_*.cpp)
foreach(source IN LISTS unit_tests)
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE qmc_test_support)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS unit)
endforeach()

add_subdirectory(kernel)
