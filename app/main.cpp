#include "app/window/MainWindow.h"
#include "app/window/Preferences.h"
#include "core/base/Version.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

int main(int argc, char** argv) {
    using namespace ridgeline;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Ridgeline");
    QApplication::setApplicationName("Ridgeline");
    QApplication::setApplicationVersion(version());
    QApplication::setDesktopFileName("ridgeline");
    QApplication::setWindowIcon(themedIcon("ridgeline"));
    preferences::apply();

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Ridgeline: simulate a process, and search for its best design."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Tr::tr("A .json or .ridge file"), "[FILE]");
    parser.process(application);

    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        if (!window.files().offerRecovery() && !parser.positionalArguments().isEmpty())
            window.files().open(parser.positionalArguments().front());
    });
    return QApplication::exec();
}
