ridgeline_sources(sources .)
add_library(ridgeline-widgets STATIC ${sources})
set_target_properties(ridgeline-widgets PROPERTIES AUTOMOC ON)
target_link_libraries(ridgeline-widgets PUBLIC ridgeline-core Qt6::Widgets Qt6::Svg PRIVATE Qt6::Charts)
# The time goes into Qt, not into this code; -O1 halves its build.
target_compile_options(ridgeline-widgets PRIVATE $<$<CONFIG:Release>:-O1>)
target_precompile_headers(ridgeline-widgets PRIVATE
    <QtWidgets> <algorithm> <cmath> <functional> <memory> <optional> <span> <stop_token> <thread> <variant> <vector>)
