#include "core/io/Files.h"
#include "tests/fuzz/Fuzz.h"
#include "tests/support/Support.h"

#include <QDir>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(FuzzReplay, KeptInputsDoNoHarm) {
    for (const auto& [name, target] : {std::pair{"expression", &fuzz::expression},
                                       {"project", &fuzz::project},
                                       {"table", &fuzz::table},
                                       {"run", &fuzz::run},
                                       {"journal", &fuzz::journal}}) {
        const QFileInfoList inputs = QDir(test::sourcePath("tests/files/fuzz/") + name).entryInfoList(QDir::Files);
        EXPECT_FALSE(inputs.isEmpty()) << name;
        for (const QFileInfo& input : inputs)
            EXPECT_NO_THROW(target(readFile(input.filePath()))) << input.fileName().toStdString();
    }
}

} // namespace
} // namespace ridgeline
