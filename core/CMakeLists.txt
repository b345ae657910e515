find_package(Threads REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(NLOPT REQUIRED IMPORTED_TARGET nlopt)
pkg_check_modules(QUAZIP REQUIRED IMPORTED_TARGET quazip1-qt6)
find_library(GLPK glpk REQUIRED)

# The folders where a run spends its time are optimized fully. The rest build in 60% of the time with -O1.
ridgeline_sources(sources .)
set(hot ${sources})
set(hot_folders "/core/(\\./)?(expr|stats/kriging|optimize/auto|chain/(engine|elements|family|units))/")
list(FILTER hot INCLUDE REGEX ${hot_folders})
list(FILTER sources EXCLUDE REGEX ${hot_folders})
add_library(ridgeline-hot OBJECT ${hot})
add_library(ridgeline-core STATIC $<TARGET_OBJECTS:ridgeline-hot> ${sources})
foreach(target ridgeline-hot ridgeline-core)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(${target}
        PUBLIC Qt6::Core Threads::Threads nlohmann_json::nlohmann_json
        PRIVATE Eigen3::Eigen Boost::headers PkgConfig::NLOPT PkgConfig::QUAZIP ${GLPK})
endforeach()
# The sanitizer presets have no build type. Unoptimized, the simulator and Eigen would take hours under them.
target_compile_options(ridgeline-hot PRIVATE $<$<CONFIG:>:-O1>)
target_compile_options(ridgeline-core PRIVATE $<$<OR:$<CONFIG:Release>,$<CONFIG:>>:-O1>)
target_precompile_headers(ridgeline-hot PRIVATE
    <QCoreApplication> <QHash> <QLocale> <QSet> <QStringList> <algorithm> <cmath> <deque> <functional> <map> <memory>
    <numeric> <optional> <set> <span> <stop_token> <variant> <vector> ${PROJECT_SOURCE_DIR}/core/model/Project.h)
target_precompile_headers(ridgeline-core REUSE_FROM ridgeline-hot)
set_source_files_properties(base/Version.cpp PROPERTIES
    COMPILE_DEFINITIONS RIDGELINE_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)

if(RIDGELINE_MPI)
    pkg_check_modules(MPI ompi-c)
endif()
if(RIDGELINE_MPI AND MPI_FOUND)
    list(TRANSFORM MPI_INCLUDE_DIRS PREPEND -isystem OUTPUT_VARIABLE mpi_includes)
    set_source_files_properties(cluster/Cluster.cpp PROPERTIES
        COMPILE_DEFINITIONS RIDGELINE_MPI COMPILE_OPTIONS "${mpi_includes}" SKIP_PRECOMPILE_HEADERS ON)
    target_link_libraries(ridgeline-core PRIVATE ${MPI_LINK_LIBRARIES})
endif()
