# Each test_*.cpp runs inside the guest that ./lab boots. See README.md.
set(run_test ${CMAKE_CURRENT_SOURCE_DIR}/run-test)
set(on_display ${PROJECT_SOURCE_DIR}/tests/gui/on-display x11-local)

# A program has a boot of its own only when it is asked for by name.
file(GLOB kernel_tests CONFIGURE_DEPENDS test_*.cpp)
foreach(source IN LISTS kernel_tests)
    if(source MATCHES "/test_window[^/]*$")
        qmc_add_test_executable(${source} qmc_gui_support)
        set(group window)
        set(display ${on_display})
    else()
        qmc_add_test_executable(${source} qmc_test_support)
        set(group core)
        set(display)
    endif()
    list(APPEND ${group}_targets ${name})
    list(APPEND ${group}_programs $<TARGET_FILE:${name}>)
    qmc_add_test(${name} NEEDS ${name} qmediactl CONFIGURATIONS single COMMAND ${run_test} ${display} $<TARGET_FILE:${name}>)
endforeach()

qmc_add_test(kernel_click LABELS kernel quick NEEDS test_window_kernel qmediactl PROPERTIES COST 100
    COMMAND ${run_test} ${on_display} $<TARGET_FILE:test_window_kernel> mouseClickInTheExecutableChangesTheLink)
qmc_add_test(kernel_core LABELS kernel long NEEDS ${core_targets} qmediactl PROPERTIES RUN_SERIAL ON
    COMMAND ${run_test} ${CMAKE_CURRENT_SOURCE_DIR}/run-each ${core_programs})
qmc_add_test(kernel_window LABELS kernel long NEEDS ${window_targets} qmediactl PROPERTIES RUN_SERIAL ON
    COMMAND ${run_test} ${on_display} ${CMAKE_CURRENT_SOURCE_DIR}/run-each ${window_programs})
qmc_add_test(board_tools LABELS kernel long NEEDS qmediactl
    COMMAND ${run_test} ${CMAKE_CURRENT_SOURCE_DIR}/test-board-tools $<TARGET_FILE:qmediactl>)
qmc_add_test(tool_versions LABELS kernel long NEEDS qmediactl
    COMMAND ${run_test} ${CMAKE_CURRENT_SOURCE_DIR}/test-tool-versions $<TARGET_FILE:qmediactl>)
qmc_add_test(lab_boots_again LABELS kernel long COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test-booting)

add_subdirectory(boards)
