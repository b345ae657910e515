#include "widgets/canvas/panels/FormulaEditor.h"

#include "widgets/canvas/panels/MeasureList.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/editors/RecordForm.h"
#include "widgets/editors/RecordTable.h"

#include <QGridLayout>

namespace ridgeline {

FormulaEditor::FormulaEditor(CanvasState& state, QWidget* parent) : QScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    Document& document = state.document();
    auto* formulas = new RecordTable(document, {{}, "responses"}, Tr::tr("Add a formula"));
    formulas->setAccessibleName(Tr::tr("Formulas"));
    auto* parameters = new RecordForm(document, {}, {"parameters"});
    QLabel* factors = mutedLabel();
    const auto listFactors = [factors, &document] {
        const QStringList names = namesOf(document.project().factors);
        factors->setText(names.isEmpty() ? Tr::tr("A formula may use factors, parameters, earlier formulas and random "
                                                  "draws. Add factors on the Problem page.")
                                         : Tr::tr("A formula may use the factors (%1), parameters, earlier formulas "
                                                  "and random draws such as normal(0, 1).")
                                               .arg(names.join(", ")));
    };
    connect(&document, &Document::changed, factors, listFactors);
    listFactors();

    auto* layout = new QGridLayout;
    layout->setHorizontalSpacing(28);
    layout->addWidget(headingLabel(Tr::tr("Formulas")), 0, 0, 1, 2);
    layout->addWidget(factors, 1, 0, 1, 2);
    layout->addWidget(formulas, 2, 0, 1, 2);
    layout->addWidget(parameters, 3, 0, Qt::AlignTop);
    layout->addWidget(new MeasureList(state), 3, 1, Qt::AlignTop);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(4, 1);
    setWidget(holding(layout, {18, 12, 18, 12}));
}

} // namespace ridgeline
