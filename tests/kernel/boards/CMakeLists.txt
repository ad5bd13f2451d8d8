# Each test_board_*.cpp runs on every board, with routes shown and hidden. See README.md.
file(GLOB sources CONFIGURE_DEPENDS test_board_*.cpp)
foreach(source IN LISTS sources)
    qmc_add_test_executable(${source} qmc_test_support)
    list(APPEND every_board ${name})
endforeach()
qmc_add_test_executable(test_one_board.cpp qmc_gui_support)
set(with_tests_of_their_own camss_routes_shown rcar-vin_routes_shown unicam_routes_shown)

# What CI runs: an ISP, a crossbar with its routes hidden, a deserializer, a multiplexer, and those above.
set(chosen ${with_tests_of_their_own} rkisp1_routes_shown imx8-isi_routes_hidden unicam-fpdlink_routes_shown
    imx7_routes_hidden)

# A plain ctest leaves these out, because they need a kernel of their own: they run with -C boards.
file(GLOB trees CONFIGURE_DEPENDS trees/*.dts)
foreach(tree IN LISTS trees)
    get_filename_component(board ${tree} NAME_WE)
    foreach(routes IN ITEMS shown hidden)
        set(test ${board}_routes_${routes})
        set(targets ${every_board})
        set(labels boards)
        if(test IN_LIST with_tests_of_their_own)
            list(APPEND targets test_one_board)
        endif()
        if(test IN_LIST chosen)
            list(APPEND labels chosen)
        endif()
        list(TRANSFORM targets REPLACE ".+" "$<TARGET_FILE:\\0>" OUTPUT_VARIABLE programs)
        qmc_add_test(${test} LABELS ${labels} NEEDS ${targets} qmediactl CONFIGURATIONS boards
            COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${board} ${routes} ${programs})
    endforeach()
endforeach()
