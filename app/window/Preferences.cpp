#include "app/window/Preferences.h"

#include "core/base/Language.h"

#include <QFileInfo>
#include <QSettings>

namespace ridgeline::preferences {

void apply() {
    ridgeline::setLanguage(language());
    applyAppearance(appearance());
}

Appearance appearance() {
    return static_cast<Appearance>(std::clamp(QSettings().value("appearance").toInt(), 0, 2));
}

void setAppearance(Appearance appearance) {
    QSettings().setValue("appearance", static_cast<int>(appearance));
    applyAppearance(appearance);
}

QString language() {
    const QString code = QSettings().value("language").toString();
    return languages().contains(code) ? code : QString();
}

void setLanguage(const QString& code) {
    QSettings().setValue("language", code);
}

QStringList recentFiles() {
    QStringList paths = QSettings().value("recentFiles").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

void addRecentFile(const QString& path) {
    QStringList paths = QStringList(QFileInfo(path).absoluteFilePath()) + recentFiles();
    paths.removeDuplicates();
    QSettings().setValue("recentFiles", paths.mid(0, 8));
}

} // namespace ridgeline::preferences
