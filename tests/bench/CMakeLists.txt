file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(qmc_bench ${sources})
set_target_properties(qmc_bench PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
target_link_libraries(qmc_bench PRIVATE qmc_gui_support)

add_executable(empty_window baseline/empty_window.cpp)
target_link_libraries(empty_window PRIVATE Qt6::Widgets)
add_library(first_paint MODULE baseline/first_paint.cpp)
target_link_libraries(first_paint PRIVATE Qt6::Widgets)
set_target_properties(first_paint PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(qmc_bench qmediactl empty_window first_paint)

add_subdirectory(conversion)
if(TARGET qmc_bench_conversion)
    add_dependencies(qmc_bench qmc_bench_conversion)
endif()

# Bytes, unlike times, are the same on every machine, so these budgets are a test too.
qmc_add_test(forwarding_budgets LABELS display long NEEDS qmc_bench PROPERTIES RUN_SERIAL ON
    COMMAND ${PROJECT_SOURCE_DIR}/tests/gui/on-display x11 $<TARGET_FILE:qmc_bench> bytes)
