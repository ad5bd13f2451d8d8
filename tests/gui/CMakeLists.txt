qmc_add_test_support(qmc_gui_support)
target_link_libraries(qmc_gui_support PUBLIC qmc_window qmc_test_support)
target_precompile_headers(qmc_gui_support PRIVATE <QTest> <QProcess> <QTemporaryDir> <QApplication>
    ${PROJECT_SOURCE_DIR}/app/window/main_window.h)

file(GLOB gui_tests CONFIGURE_DEPENDS test_*.cpp ../cli/test_*.cpp)
foreach(source IN LISTS gui_tests)
    qmc_add_test_executable(${source} qmc_gui_support)
    qmc_add_test(${name} LABELS gui quick NEEDS ${name} qmediactl COMMAND ${name}
        PROPERTIES WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen:configfile=screen.json;LC_ALL=C.UTF-8")
endforeach()

# The same mouse and key tests on real display servers.
foreach(display IN ITEMS x11 x11-scaled wayland)
    foreach(suite IN ITEMS test_canvas test_failures)
        qmc_add_test(${suite}_on_${display} LABELS display long NEEDS ${suite}
            COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/on-display ${display} $<TARGET_FILE:${suite}>)
    endforeach()
endforeach()
