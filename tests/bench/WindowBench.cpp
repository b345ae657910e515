#include "app/window/MainWindow.h"
#include "tests/bench/Bench.h"

namespace ridgeline {
namespace {

void benchStartPage() {
    const double begin = bench::wallSeconds();
    MainWindow window;
    window.show();
    window.grab();
    bench::atMost("building and painting the start page, s", bench::wallSeconds() - begin, 1);
}

const bench::Entry startPageEntry("start-page", benchStartPage);

} // namespace
} // namespace ridgeline
