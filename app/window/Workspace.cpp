#include "app/window/Workspace.h"

#include "app/window/NoticeBar.h"
#include "app/window/ProblemListView.h"
#include "app/window/SideLists.h"
#include "core/chain/Address.h"
#include "widgets/canvas/ModelPage.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/editors/ProblemPage.h"
#include "widgets/operations/OperationsPage.h"
#include "widgets/plots/DiagnosticsPage.h"
#include "widgets/plots/RunPage.h"
#include "widgets/results/ResultsPage.h"

#include <QSettings>
#include <QStackedWidget>

namespace ridgeline {

QStringList Workspace::pageTitles() {
    return {Tr::tr("Model"),       Tr::tr("Problem"), Tr::tr("Run"),
            Tr::tr("Diagnostics"), Tr::tr("Results"), Tr::tr("Operations")};
}

Workspace::Workspace(Document& document, QAction* resume, QWidget* parent)
    : QSplitter(parent), m_document(document), m_pages(new QStackedWidget), m_model(new ModelPage(document)),
      m_problem(new ProblemPage(document)) {
    auto* results = new ResultsPage(document);
    auto* operations = new OperationsPage(document);
    for (QWidget* page : std::initializer_list<QWidget*>{m_model, m_problem, new RunPage(document),
                                                         new DiagnosticsPage(document), results, operations})
        m_pages->addWidget(page);
    addWidget(sidePanel());
    auto* centre = new QWidget;
    addWidget(centre);
    auto* notices = new NoticeBar(document, resume, centre);
    connect(notices, &NoticeBar::resultsRequested, this, [this] { setPage(ResultsTab); });
    connect(this, &Workspace::pageChanged, notices, [this, notices] { notices->setShowsAnswer(page() == RunTab); });
    fillWith(centre, vbox({notices, {m_pages, 1}}, 0));
    centre->layout()->addWidget(new ProblemListView(document, centre));
    setStretchFactor(1, 1);
    setCollapsible(1, false);
    if (!restoreState(QSettings().value("workspace").toByteArray()))
        setSizes({180, 1100});
    connect(m_pages, &QStackedWidget::currentChanged, this, &Workspace::pageChanged);
    connect(&document, &Document::placeRequested, this, &Workspace::showPlace);
    connect(m_model, &ModelPage::operationsRequested, this, [this, operations] {
        operations->chooseProject();
        setPage(OperationsTab);
    });
    connect(operations, &OperationsPage::watchRequested, this, [this](const ShownDesign& design, Seed seed) {
        setPage(ModelTab);
        m_model->watch(*design.project, design.point, seed, design.title);
    });
    connect(results, &ResultsPage::operationsRequested, this, [this, operations] {
        operations->chooseRun();
        setPage(OperationsTab);
    });
    if (const Run* run = document.runs().current(); run && run->kind == RunKind::Optimization)
        setPage(ResultsTab);
}

Workspace::~Workspace() {
    QSettings().setValue("workspace", saveState());
}

QWidget* Workspace::sidePanel() {
    QWidget* hierarchy = m_model->hierarchy();
    auto* runs = new RunListView(m_document);
    QWidget* panel = holding(
        vbox({mutedLabel(Tr::tr("Model")), {hierarchy, 1}, mutedLabel(Tr::tr("Runs")), {runs, 1}}, 4), {6, 6, 0, 6});
    for (QWidget* list : {hierarchy, static_cast<QWidget*>(runs)})
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    panel->setMinimumWidth(120);
    if (auto* tree = qobject_cast<QAbstractItemView*>(hierarchy))
        connect(tree, &QAbstractItemView::clicked, this, [this] { setPage(ModelTab); });
    connect(runs, &QListWidget::clicked, this, [this] { setPage(page() < RunTab ? ResultsTab : page()); });
    return panel;
}

int Workspace::page() const {
    return m_pages->currentIndex();
}

void Workspace::setPage(int page) {
    m_pages->setCurrentIndex(page);
}

void Workspace::openReport() {
    setPage(ResultsTab);
    if (const Run* run = m_document.runs().current(); run && run->result)
        static_cast<ResultsPage*>(m_pages->currentWidget())->openReport();
}

void Workspace::showPlace(const QString& place) {
    const bool isInModel = isWithin(place, "model") || isWithin(place, "tables");
    setPage(isInModel ? ModelTab : ProblemTab);
    if (isInModel)
        m_model->showPlace(place);
    else
        m_problem->showPlace(place);
}

} // namespace ridgeline
