# What reports are painted with. It needs no Qt Widgets, and is all that the command line links.
ridgeline_sources(painting paint)
add_library(ridgeline-paint STATIC ${painting})
target_link_libraries(ridgeline-paint PUBLIC ridgeline-core Qt6::Gui PRIVATE Qt6::Svg)
target_compile_options(ridgeline-paint PRIVATE $<$<CONFIG:Release>:-O1>)

ridgeline_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/widgets/(\\./)?paint/")
add_library(ridgeline-widgets STATIC ${sources})
set_target_properties(ridgeline-widgets PROPERTIES AUTOMOC ON)
target_link_libraries(ridgeline-widgets PUBLIC ridgeline-paint Qt6::Widgets Qt6::Svg PRIVATE Qt6::Charts)
# The time goes into Qt, not into this code, so it gets the least optimization.
target_compile_options(ridgeline-widgets PRIVATE $<$<CONFIG:Release>:-Og>)
target_precompile_headers(ridgeline-widgets PRIVATE
    <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QFormLayout> <QLabel> <QLineEdit> <QPainter>
    <QPushButton> <QTableView> <QtGui/qevent.h> <cmath> <functional> <span> <stop_token> <thread>
    ${PROJECT_SOURCE_DIR}/core/optimize/Run.h)
