cmake_minimum_required(VERSION 3.25)
project(Ridgeline VERSION 1.1.0 LANGUAGES C CXX)

option(RIDGELINE_WIDGETS "Build the window and the reports; off for compute nodes" ON)
option(RIDGELINE_MPI "Use Open MPI, where it is installed" ON)
option(RIDGELINE_TESTS "Build the tests and benchmarks" ON)
option(RIDGELINE_FUZZ "Build the libFuzzer targets; needs Clang" OFF)
option(RIDGELINE_WERROR "Treat compiler warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_DEPEND=1 CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()
add_link_options(LINKER:--as-needed)
find_program(MOLD mold)
if(MOLD)
    add_link_options(-fuse-ld=mold)
endif()

# Fused multiply-add would make a seed's digits depend on the processor.
add_compile_options(-Wall -Wextra -Wconversion -Wno-missing-field-initializers -ffp-contract=off
    $<$<BOOL:${RIDGELINE_WERROR}>:-Werror>)
# GCC 12 reports these inside the standard library's own containers when it optimizes.
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized;-Wno-restrict;-fpch-preprocess>")

# GCC collects its garbage too soon for a folder at a time.
add_compile_options("$<$<AND:$<CXX_COMPILER_ID:GNU>,$<BOOL:${CMAKE_UNITY_BUILD}>>:-Wno-subobject-linkage;--param=ggc-min-heapsize=786432>")

# The sources and headers under the current folder, in `variable`.
function(ridgeline_sources variable)
    set(patterns)
    foreach(folder ${ARGN})
        list(APPEND patterns ${folder}/*.cpp ${folder}/*.h)
    endforeach()
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${patterns})
    # With CMAKE_UNITY_BUILD a folder is one translation unit. Most of the time for a folder with
    # Qt's widgets or the command line's parser goes into headers, so there the subfolders join it.
    foreach(file ${found})
        cmake_path(GET file PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        cmake_path(NORMAL_PATH folder)
        string(REGEX REPLACE "^((app|widgets)/[a-z]+)/.*" "\\1" folder ${folder})
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${file} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set(${variable} ${found} PARENT_SCOPE)
endfunction()

find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
add_subdirectory(core)
add_subdirectory(resources)
if(RIDGELINE_WIDGETS)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)
    add_subdirectory(widgets)
endif()
add_subdirectory(app)
if(RIDGELINE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
foreach(target ridgeline-hot ridgeline-core ridgeline-paint ridgeline-widgets ridgeline-window ridgeline-cli ridgeline-bench
        core-tests app-tests widgets-tests)
    if(TARGET ${target})
        set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    endif()
endforeach()
include(resources/desktop/Install.cmake)
