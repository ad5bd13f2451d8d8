add_library(qmc_gui_support STATIC)
qmc_add_folders(qmc_gui_support support)
target_compile_options(qmc_gui_support PRIVATE -O0)
target_link_libraries(qmc_gui_support PUBLIC qmc_window qmc_test_support)

file(GLOB gui_tests CONFIGURE_DEPENDS test_*.cpp ../cli/test_*.cpp)
foreach(source IN LISTS gui_tests)
    qmc_add_test_executable(${source} qmc_gui_support)
    add_dependencies(host_tests ${name} qmediactl)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES LABELS gui WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen:configfile=screen.json;LC_ALL=C.UTF-8")
endforeach()

# The same mouse and key tests on real display servers.
foreach(display IN ITEMS x11 x11-scaled wayland)
    foreach(suite IN ITEMS test_canvas test_failures)
        add_test(NAME ${suite}_on_${display}
            COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/on-display ${display} $<TARGET_FILE:${suite}>)
        set_tests_properties(${suite}_on_${display} PROPERTIES LABELS display SKIP_RETURN_CODE 77)
    endforeach()
endforeach()
