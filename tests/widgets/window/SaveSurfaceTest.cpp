#include "app/window/MainWindow.h"
#include "core/io/ProjectFile.h"
#include "tests/support/Support.h"

#include <QTest>
#include <QtWidgets>
#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// Triggers the action, names `path` in any file dialog, and returns what any message said.
QString saveSurfaceTo(MainWindow& window, const QString& path) {
    QString said;
    QTimer timer;
    QObject::connect(&timer, &QTimer::timeout, [&] {
        if (auto* files = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            auto* name = files->findChild<QLineEdit*>("fileNameEdit");
            files->setOption(QFileDialog::DontConfirmOverwrite);
            name->setText(path);
            QTest::keyClick(name, Qt::Key_Return);
        } else if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            said = box->text();
            box->accept();
        }
    });
    timer.start(5);
    for (QAction* action : window.findChildren<QAction*>())
        if (action->text().startsWith("Save the surface"))
            action->trigger();
    return said;
}

TEST(SaveSurface, WritesTheCurrentRunsSurfaceButNeverOverTheProject) {
    const QTemporaryDir folder;
    const QString original = folder.filePath("inventory.json");
    const QString surface = folder.filePath("surface.json");
    saveProjectFile(original, {loadExample("inventory"), {}});
    MainWindow window;
    ASSERT_TRUE(window.files().open(original));
    EXPECT_TRUE(saveSurfaceTo(window, surface).contains("Press Run first"));

    window.files().document()->runs().add(test::optimized(loadExample("inventory")));
    EXPECT_EQ(saveSurfaceTo(window, surface), "");
    EXPECT_EQ(loadProjectFile(surface).project.model.kind, ModelKind::Formula);
    EXPECT_TRUE(saveSurfaceTo(window, original).contains("Choose another"));
    EXPECT_EQ(loadProjectFile(original).project.model.kind, ModelKind::Table);
}

} // namespace
} // namespace ridgeline
