# Each test_board_*.cpp runs on every board, with routes shown and hidden. See ../README.md.
add_custom_target(board_tests)
add_dependencies(board_tests qmediactl)

set(programs)
file(GLOB sources CONFIGURE_DEPENDS test_board_*.cpp)
foreach(source IN LISTS sources)
    qmc_add_test_executable(${source} qmc_test_support)
    set_target_properties(${name} PROPERTIES EXCLUDE_FROM_ALL ON)
    add_dependencies(board_tests ${name})
    list(APPEND programs $<TARGET_FILE:${name}>)
endforeach()

# A plain ctest leaves these out, because they need a kernel of their own: they run with -C boards.
file(GLOB trees CONFIGURE_DEPENDS trees/*.dts)
foreach(tree IN LISTS trees)
    get_filename_component(board ${tree} NAME_WE)
    foreach(routes IN ITEMS shown hidden)
        add_test(NAME ${board}_routes_${routes} CONFIGURATIONS boards
            COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${board} ${routes} ${programs})
        set_tests_properties(${board}_routes_${routes} PROPERTIES LABELS boards TIMEOUT 3600)
    endforeach()
endforeach()
