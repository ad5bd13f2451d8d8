# The subcommands and the pictures, which need no widgets.
add_library(qmc_headless STATIC)
qmc_add_folders(qmc_headless picture export cli)
target_link_libraries(qmc_headless PUBLIC qmc_core Qt6::Gui Qt6::Svg)
target_compile_definitions(qmc_headless PRIVATE QT_NO_CAST_FROM_ASCII PUBLIC QMC_VERSION="${PROJECT_VERSION}")
target_precompile_headers(qmc_headless PRIVATE <QtCore> <QPainter> <QPainterPath> <algorithm> <variant>)

file(GLOB catalogues ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(qmc_headless TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(qmc_headless translations BASE ${CMAKE_CURRENT_BINARY_DIR} PREFIX /translations FILES ${compiled})

add_library(qmc_window STATIC)
qmc_add_folders(qmc_window document widgets canvas preview panels dialogs window)
target_link_libraries(qmc_window PUBLIC qmc_headless Qt6::Widgets)
target_compile_definitions(qmc_window PRIVATE QT_NO_CAST_FROM_ASCII)
target_precompile_headers(qmc_window PRIVATE <QWidget> <QPainter> <QPainterPath> <QGraphicsView> <QGraphicsItem>
    <QTableView> <QFormLayout> <QLabel> <QComboBox> <QPushButton> <QDialog> <QMouseEvent> <QThread> <QTimer>
    <QUndoStack> <QApplication> <algorithm> <deque> <variant>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(qmc_window icons BASE ${PROJECT_SOURCE_DIR}/resources PREFIX /
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/qmediactl.svg)
file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.json)
qt_add_resources(qmc_window examples BASE ${PROJECT_SOURCE_DIR}/resources PREFIX / FILES ${examples})

add_executable(qmediactl main.cpp)
target_link_libraries(qmediactl PRIVATE qmc_window)
