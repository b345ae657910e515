#include "widgets/plots/Controls.h"

#include "core/plot/RunPlots.h"
#include "widgets/document/RunList.h"

namespace ridgeline {

void followRuns(RunList& runs, QTimer& pace) {
    pace.setSingleShot(true);
    QObject::connect(&runs, &RunList::shownStepChanged, &pace, [&pace] { pace.start(0); });
    QObject::connect(&runs, &RunList::currentGrew, &pace, [&runs, &pace] {
        // The larger the run, the more a redraw costs the search, and the less it changes.
        const Run& run = *runs.current();
        if (run.result || !pace.isActive())
            pace.start(run.result ? 0 : static_cast<int>(std::min<std::size_t>(run.evaluations.size(), 700)));
    });
}

void offerResponses(QComboBox& combo, const Run* run) {
    combo.clear();
    combo.setMinimumContentsLength(16);
    combo.setToolTip(Tr::tr("The response that the plots show"));
    if (run) {
        const int main = mainResponse(run->project);
        for (int response = std::min(main, 0); response < std::ssize(run->project.responses); ++response)
            combo.addItem(responseTitle(run->project, response), response);
        combo.setCurrentIndex(combo.findData(main));
    }
    combo.setVisible(combo.count() > 1);
}

QScrollArea* scrolled(QLayout* layout) {
    QScrollArea* area = scrollArea(holding(layout));
    area->widget()->setAutoFillBackground(false);
    area->viewport()->setAutoFillBackground(false);
    return area;
}

} // namespace ridgeline
