find_package(CLI11 REQUIRED)

ridgeline_sources(sources cli)
add_executable(ridgeline-cli ${sources})
target_link_libraries(ridgeline-cli PRIVATE ridgeline-core ridgeline-resources CLI11::CLI11)
target_compile_options(ridgeline-cli PRIVATE $<$<CONFIG:Release>:-Og>)

if(RIDGELINE_WIDGETS)
    target_link_libraries(ridgeline-cli PRIVATE ridgeline-paint)
    target_compile_definitions(ridgeline-cli PRIVATE RIDGELINE_PAINTS)

    # A library, so that tests can drive the whole window.
    ridgeline_sources(sources window)
    add_library(ridgeline-window STATIC ${sources})
    set_target_properties(ridgeline-window PROPERTIES AUTOMOC ON)
    target_link_libraries(ridgeline-window PUBLIC ridgeline-widgets PRIVATE Qt6::Charts)
    target_compile_options(ridgeline-window PRIVATE $<$<CONFIG:Release>:-Og>)
    target_precompile_headers(ridgeline-window REUSE_FROM ridgeline-widgets)

    add_executable(ridgeline main.cpp)
    target_compile_options(ridgeline PRIVATE $<$<CONFIG:Release>:-Og>)
    target_precompile_headers(ridgeline REUSE_FROM ridgeline-widgets)
    target_link_libraries(ridgeline PRIVATE ridgeline-window ridgeline-resources ridgeline-manual Qt6::Charts)
endif()
