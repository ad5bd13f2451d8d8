# Each test_*.cpp runs inside the guest that ./lab boots. See README.md.
file(GLOB kernel_tests CONFIGURE_DEPENDS test_*.cpp)
foreach(source IN LISTS kernel_tests)
    if(source MATCHES "/test_window[^/]*$")
        qmc_add_test_executable(${source} qmc_gui_support)
        set(display ${PROJECT_SOURCE_DIR}/tests/gui/on-display x11-local)
    else()
        qmc_add_test_executable(${source} qmc_test_support)
        set(display)
    endif()
    add_test(NAME ${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run-test ${display} $<TARGET_FILE:${name}>)
    set_tests_properties(${name} PROPERTIES LABELS kernel RUN_SERIAL ON TIMEOUT 1800 SKIP_RETURN_CODE 77)
endforeach()

add_test(NAME board_tools
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run-test ${CMAKE_CURRENT_SOURCE_DIR}/test-board-tools $<TARGET_FILE:qmediactl>)
add_test(NAME lab_boots_again COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test-booting)
set_tests_properties(board_tools lab_boots_again PROPERTIES LABELS kernel TIMEOUT 1800 SKIP_RETURN_CODE 77)

add_subdirectory(boards)
