# Each test_board_*.cpp runs on the boards in trees/, and test_cameras.cpp on all, with routes shown and hidden.
# See README.md.
file(GLOB sources CONFIGURE_DEPENDS test_board_*.cpp)
foreach(source IN LISTS sources)
    qmc_add_test_executable(${source} qmc_test_support)
    list(APPEND board_tests ${name})
endforeach()
qmc_add_test_executable(test_cameras.cpp qmc_gui_support)
qmc_add_test_executable(test_one_board.cpp qmc_gui_support)
qmc_add_test_executable(test_window_cameras.cpp qmc_gui_support)
qmc_add_test_executable(test_recipe.cpp qmc_test_support)
set(with_tests_of_their_own camss_routes_shown rcar-vin_routes_shown unicam_routes_shown)

# What CI runs: an ISP, a crossbar with its routes hidden, three cameras with frames, the drivers that can oops, and
# two of those above.
set(chosen rcar-vin_routes_shown unicam_routes_shown rkisp1_routes_shown imx8-isi_routes_hidden
    rpi5-fpdlink_routes_shown rpi5_routes_hidden rzg2l_routes_hidden xilinx_routes_hidden)

# A plain ctest leaves these out, because they need a kernel of their own: they run with -C boards.
file(GLOB trees CONFIGURE_DEPENDS trees/*.dts trees-7/*.dts)
foreach(tree IN LISTS trees)
    get_filename_component(board ${tree} NAME_WE)
    foreach(routes IN ITEMS shown hidden)
        set(test ${board}_routes_${routes})
        set(targets test_cameras test_recipe)
        set(labels boards)
        if(NOT tree MATCHES "/trees-7/")
            list(APPEND targets ${board_tests})
        endif()
        if(test IN_LIST with_tests_of_their_own)
            list(APPEND targets test_one_board)
        endif()
        if(test STREQUAL rpi5-fpdlink_routes_shown)
            list(APPEND targets test_window_cameras)
        endif()
        if(test IN_LIST chosen)
            list(APPEND labels chosen)
        endif()
        list(TRANSFORM targets REPLACE ".+" "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE programs)
        qmc_add_test(${test} LABELS ${labels} NEEDS ${targets} qmediactl CONFIGURATIONS boards
            COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${board} ${routes} ${programs})
    endforeach()
endforeach()
