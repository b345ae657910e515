#include "widgets/results/SaveSurface.h"

#include "core/io/Files.h"
#include "core/io/ProjectFile.h"
#include "core/optimize/Surrogate.h"
#include "widgets/common/Parts.h"
#include "widgets/document/Document.h"

#include <QFileDialog>

namespace ridgeline {

void saveSurface(QWidget* parent, Document& document) {
    try {
        const Run* run = document.runs().current();
        if (run == nullptr)
            throw Error(Tr::tr("A surface comes from a run, and there is none yet. Press Run first."));
        const Project surrogate = surrogateOf(*run);

        const QFileInfo source(document.path());
        const QString name = source.exists() ? source.completeBaseName() + "-surface.json" : "surface.json";
        QFileDialog dialog(parent, Tr::tr("Save the surface as a project"), source.dir().filePath(name),
                           Tr::tr("Project alone, as text (*.json)"));
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setDefaultSuffix("json");
        if (dialog.exec() != QDialog::Accepted)
            return;
        const QString path = dialog.selectedFiles().front();
        if (areSameFile(path, document.path()))
            throw Error(Tr::tr("This is the file of the open project. Choose another."));
        Store(path).replace({surrogate}, true);
    } catch (const Error& error) {
        showError(parent, Tr::tr("The surface is not saved"), error.message());
    }
}

} // namespace ridgeline
