find_package(GTest REQUIRED)

add_library(test-support OBJECT support/Support.cpp support/Questions.cpp)
target_link_libraries(test-support PUBLIC ridgeline-core)
target_compile_definitions(test-support PRIVATE RIDGELINE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# One program and one ctest entry for the tests under `folder`. Tests are not optimized: they build in half the time.
function(ridgeline_tests folder)
    ridgeline_sources(sources ${folder})
    add_executable(${folder}-tests ${sources})
    target_link_libraries(${folder}-tests PRIVATE test-support ridgeline-resources GTest::gtest ${ARGN})
    target_compile_options(${folder}-tests PRIVATE -O0)
    add_test(NAME ${folder} COMMAND ${folder}-tests --gtest_brief=1)
    set_tests_properties(${folder} PROPERTIES TIMEOUT 1500)
endfunction()

ridgeline_tests(core)
set(fuzz_targets fuzz/Targets.cpp fuzz/TableTarget.cpp fuzz/RunTargets.cpp)
target_sources(core-tests PRIVATE support/CoreMain.cpp ${fuzz_targets})
target_precompile_headers(core-tests PRIVATE <gtest/gtest.h> <QtCore> <stop_token> <span>)

ridgeline_tests(app)
target_sources(app-tests PRIVATE support/CoreMain.cpp)
target_precompile_headers(app-tests REUSE_FROM core-tests)
add_dependencies(app-tests ridgeline-cli)

if(RIDGELINE_FUZZ)
    add_library(fuzz-targets OBJECT ${fuzz_targets})
    target_link_libraries(fuzz-targets PUBLIC ridgeline-core)
    foreach(name expression project table run journal)
        add_executable(fuzz-${name} fuzz/Entry.cpp)
        target_compile_definitions(fuzz-${name} PRIVATE RIDGELINE_FUZZ_TARGET=${name})
        target_link_libraries(fuzz-${name} PRIVATE fuzz-targets -fsanitize=fuzzer)
    endforeach()
endif()

if(RIDGELINE_WIDGETS)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    ridgeline_tests(widgets ridgeline-window ridgeline-manual Qt6::Test Qt6::Charts)
    target_precompile_headers(widgets-tests PRIVATE <gtest/gtest.h> <QtWidgets> <QTest> <stop_token> <span>)

    ridgeline_sources(sources bench)
    # The yardstick is optimized as the simulator is.
    list(FILTER sources EXCLUDE REGEX /yardstick/)
    add_library(yardstick OBJECT EXCLUDE_FROM_ALL bench/yardstick/FlowLine.cpp)
    target_include_directories(yardstick PRIVATE ${PROJECT_SOURCE_DIR})
    add_executable(ridgeline-bench EXCLUDE_FROM_ALL ${sources} core/chain/Models.cpp)
    find_package(Eigen3 3.4 REQUIRED NO_MODULE)
    target_link_libraries(ridgeline-bench PRIVATE yardstick test-support ridgeline-resources ridgeline-window Qt6::Test Eigen3::Eigen
        GTest::gtest)
    target_compile_options(ridgeline-bench PRIVATE -O1)

    add_executable(ridgeline-pictures EXCLUDE_FROM_ALL pictures/Pictures.cpp)
    target_link_libraries(ridgeline-pictures PRIVATE test-support ridgeline-resources ridgeline-window Qt6::Test Qt6::Charts)
    target_compile_options(ridgeline-pictures PRIVATE -O0)
endif()
