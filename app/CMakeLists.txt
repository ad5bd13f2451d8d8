# The subcommands and the pictures, which need no widgets.
add_library(qmc_headless STATIC)
qmc_add_folders(qmc_headless canvas/picture export cli)
target_link_libraries(qmc_headless PUBLIC qmc_core Qt6::Gui Qt6::Svg)
target_compile_definitions(qmc_headless PRIVATE QT_NO_CAST_FROM_ASCII PUBLIC QMC_VERSION="${PROJECT_VERSION}")
if(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(qmc_headless PRIVATE <QtCore> <QPainter> <QPainterPath> <algorithm> <variant>)
endif()

add_executable(qmediactl main.cpp)
target_link_libraries(qmediactl PRIVATE qmc_headless)
