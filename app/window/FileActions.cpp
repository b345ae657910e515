#include "app/window/FileActions.h"

#include "app/window/Preferences.h"
#include "core/edit/Starter.h"
#include "core/io/Files.h"
#include "core/optimize/Surrogate.h"
#include "widgets/common/Parts.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>

namespace ridgeline {
namespace {

QDir lastFolder() {
    return preferences::recentFiles().isEmpty() ? QDir::current() : QFileInfo(preferences::recentFiles().front()).dir();
}

} // namespace

void FileActions::replace(std::unique_ptr<Document> document) {
    // A search that still goes on must end before its autosave is removed.
    if (m_document)
        m_document->runs().finish();
    m_autosave = document ? std::make_unique<Autosave>(*document) : nullptr;
    std::swap(m_document, document);
    emit documentChanged();
}

void FileActions::commitTyping() const {
    if (QWidget* focused = m_window.focusWidget(); focused && focused->inherits("QLineEdit"))
        focused->clearFocus();
}

int FileActions::ask(const QString& question, const QStringList& answers, const QString& cancel) const {
    QMessageBox box(QMessageBox::Question, "Ridgeline", question, QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    if (!cancel.isEmpty())
        box.button(QMessageBox::Cancel)->setText(cancel);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers)
        buttons << box.addButton(answer, buttons.isEmpty() ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole);
    box.setDefaultButton(static_cast<QPushButton*>(buttons.front()));
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

bool FileActions::mayLeave() {
    commitTyping();
    if (!m_document || (!m_document->isModified() && !m_document->runs().isRunning()))
        return true;
    const QString question =
        m_document->runs().isRunning()
            ? Tr::tr("A run of '%1' is going on, and will be stopped. Save the project with what it has found?")
            : Tr::tr("'%1' has changes or runs that are not saved. Save them?");
    const int answer = ask(question.arg(m_document->project().name), {Tr::tr("Save"), Tr::tr("Don't save")});
    if (answer != 0)
        return answer == 1;
    m_document->runs().finish();
    return save();
}

bool FileActions::create() {
    if (!mayLeave())
        return false;
    replace(std::make_unique<Document>(ProjectFile{starterProject()}));
    return true;
}

bool FileActions::openExample(const QString& name) {
    if (!mayLeave())
        return false;
    replace(std::make_unique<Document>(ProjectFile{loadExample(name)}));
    return true;
}

bool FileActions::open(const QString& path) {
    if (!mayLeave())
        return false;
    try {
        replace(Document::open(path));
    } catch (const std::exception& error) {
        showError(&m_window, Tr::tr("The file cannot be opened"), messageOf(error));
        return false;
    }
    preferences::addRecentFile(path);
    return true;
}

bool FileActions::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(&m_window, Tr::tr("Open a project"), lastFolder().path(),
                                                      Tr::tr("Ridgeline projects (*.ridge *.json)"));
    return !path.isEmpty() && open(path);
}

bool FileActions::save() {
    commitTyping();
    return m_document->path().isEmpty() ? saveAs() : saveTo(m_document->path());
}

bool FileActions::saveAs() {
    commitTyping();
    const QFileInfo old(m_document->path());
    const QString name =
        QString(m_document->project().name)
            .replace(QRegularExpression("[\\W_]+", QRegularExpression::UseUnicodePropertiesOption), " ")
            .simplified()
            .replace(' ', '-')
            .toLower();
    const QString proposal = old.exists() ? old.dir().filePath(old.completeBaseName()) : lastFolder().filePath(name);
    const QString path = askWhereToSave(
        &m_window, Tr::tr("Save the project"), proposal,
        {Tr::tr("Project with its runs (*.ridge)"), Tr::tr("Project alone, as text (*.json)")}, {"ridge", "json"});
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::saveTo(const QString& path) {
    if (!holdsRuns(path) && !m_document->runs().all().empty()) {
        const int answer = ask(Tr::tr("A .json file holds the project, but not its runs."),
                               {Tr::tr("Save as .ridge…"), Tr::tr("Save without the runs")});
        if (answer != 1)
            return answer == 0 && saveAs();
    }
    const ModelSpec& model = m_document->project().model;
    const bool dropsChain = model.kind != ModelKind::ProcessChain && model.chain != ProcessChain();
    if (dropsChain &&
        ask(Tr::tr("Only the chosen kind of model is saved, so the process chain will not be in the file."),
            {Tr::tr("Save")}) != 0)
        return false;
    return write(path, false);
}

bool FileActions::write(const QString& path, bool overrules) {
    try {
        if (const QString kept = m_document->save(path, overrules); !kept.isEmpty()) {
            QMessageBox box(QMessageBox::Information, "Ridgeline",
                            Tr::tr("What %1 held before is kept as %2").arg(path, kept), QMessageBox::Ok, &m_window);
            box.setTextFormat(Qt::PlainText);
            box.exec();
        }
    } catch (const WorkingCopy::Conflict& conflict) {
        const int answer = ask(conflict.message(), {Tr::tr("Save under another name…"), Tr::tr("Overwrite")});
        return answer == 0 ? saveAs() : answer == 1 && write(path, true);
    } catch (const std::exception& error) {
        showError(&m_window, Tr::tr("The project is not saved"), messageOf(error));
        return false;
    }
    preferences::addRecentFile(path);
    return true;
}

void FileActions::saveSurface() {
    showingErrors(&m_window, Tr::tr("The surface is not saved"), [this] {
        const Run* run = m_document->runs().current();
        if (run == nullptr)
            throw Error(Tr::tr("A surface comes from a run, and there is none yet. Press Run first."));
        const Project surrogate = surrogateOf(*run);

        const QFileInfo source(m_document->path());
        const QString name = source.exists() ? source.completeBaseName() + "-surface.json" : "surface.json";
        const QString path =
            askWhereToSave(&m_window, Tr::tr("Save the surface as a project"), source.dir().filePath(name),
                           {Tr::tr("Project alone, as text (*.json)")}, {"json"});
        if (path.isEmpty())
            return;
        if (areSameFile(path, m_document->path()))
            throw Error(Tr::tr("This is the file of the open project. Choose another."));
        Store(path).replace({surrogate}, true);
    });
}

bool FileActions::close() {
    if (!mayLeave())
        return false;
    replace(nullptr);
    return true;
}

bool FileActions::offerRecovery() {
    for (const QString& copy : Autosave::abandoned()) {
        showingErrors(&m_window, Tr::tr("The unsaved work cannot be recovered"), [&] {
            auto [file, origin, seen] = Autosave::recover(copy);
            const QString when = QLocale().toString(QFileInfo(copy).lastModified(), QLocale::ShortFormat);
            const int answer = ask(Tr::tr("Ridgeline ended unexpectedly. There is unsaved work on '%1', from %2.")
                                       .arg(file.project.name, when),
                                   {Tr::tr("Recover"), Tr::tr("Discard")}, Tr::tr("Later"));
            if (answer == 0) {
                replace(std::make_unique<Document>(std::move(file), origin, std::move(seen)));
                m_document->journals().takeFrom(Store(copy));
                m_document->listUnfinished();
                m_document->markUnsaved();
                m_autosave->writeNow();
            }
            if (answer >= 0)
                Autosave::discard(copy);
        });
        if (m_document)
            return true;
    }
    return false;
}

} // namespace ridgeline
