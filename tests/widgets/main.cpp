#include "widgets/common/Theme.h"

#include <QApplication>
#include <QTemporaryDir>
#include <clocale>
#include <gtest/gtest.h>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    // Settings and autosaves must not touch the user's own.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith("This plugin does not support"))
                usual(type, context, text);
        });
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Ridgeline");
    std::setlocale(LC_NUMERIC, "C");
    QLocale::setDefault(QLocale::c());
    ridgeline::applyAppearance(ridgeline::Appearance::Light);
    return RUN_ALL_TESTS();
}
