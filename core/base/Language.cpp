#include "core/base/Language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>
#include <clocale>

namespace ridgeline {
namespace {

constexpr const char* languageProperty = "ridgelineLanguage";

void installTranslation(const QString& file) {
    auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
    translator->setObjectName(languageProperty);
    if (translator->load(file))
        QCoreApplication::installTranslator(translator.release());
}

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages())
        if (languages().contains(wanted.left(2)))
            return wanted.left(2);
    return "en";
}

} // namespace

QStringList languages() {
    return {"en", "de"};
}

void setLanguage(const QString& code) {
    const QString language = code.isEmpty() ? systemLanguage() : code;
    const QLocale system = QLocale::system();
    QLocale::setDefault(code.isEmpty() || system.name().startsWith(code) ? system : QLocale(code));
    std::setlocale(LC_NUMERIC, "C");
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(languageProperty));
    QCoreApplication::instance()->setProperty(languageProperty, language);
    if (language == "en")
        return;
    installTranslation(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language);
    installTranslation(":/translations/ridgeline_" + language);
}

QString currentLanguage() {
    const QString language = QCoreApplication::instance()->property(languageProperty).toString();
    return language.isEmpty() ? "en" : language;
}

} // namespace ridgeline
