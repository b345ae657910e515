find_package(CLI11 REQUIRED)

ridgeline_sources(sources cli)
add_executable(ridgeline-cli ${sources})
target_link_libraries(ridgeline-cli PRIVATE ridgeline-core ridgeline-resources CLI11::CLI11)
target_compile_options(ridgeline-cli PRIVATE $<$<CONFIG:Release>:-O1>)
target_precompile_headers(ridgeline-cli PRIVATE <QCoreApplication> <QStringList> <nlohmann/json.hpp>)

if(RIDGELINE_WIDGETS)
    target_link_libraries(ridgeline-cli PRIVATE ridgeline-widgets)
    target_compile_definitions(ridgeline-cli PRIVATE RIDGELINE_WIDGETS)
endif()
