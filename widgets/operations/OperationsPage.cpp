#include "widgets/operations/OperationsPage.h"

#include "core/io/ProjectDifference.h"
#include "core/report/Sensitivity.h"
#include "core/report/Wording.h"
#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/document/Document.h"
#include "widgets/operations/GanttTab.h"
#include "widgets/operations/ProfileTabs.h"
#include "widgets/paint/plot/Colors.h"

#include <QComboBox>
#include <QLabel>
#include <QTabWidget>
#include <ranges>

namespace ridgeline {
namespace {

/// "Answer: Docks 8, Pickers 5". Past `room` letters it has the names' first parts, the values alone, or not even
/// those.
QString designEntry(const ShownDesign& design, qsizetype room) {
    const QStringList titles = textsOf(design.project->factors, &Factor::title);
    QStringList owners = textsOf(titles, [](const QString& title) { return title.section(':', 0, 0); });
    for (const QStringList& names : {titles, owners.removeDuplicates() == 0 ? owners : titles, QStringList()}) {
        const QString entry =
            design.title + ": " + textsOf(firstIndices(design.point.size()), [&](std::size_t i) {
                                      return (names.value(static_cast<qsizetype>(i)) + ' ' +
                                              settingText(design.project->factors[i], design.point[i]))
                                          .trimmed();
                                  }).join(", ");
        if (!design.point.empty() && entry.size() <= room)
            return entry;
    }
    return design.title;
}

} // namespace

OperationsPage::OperationsPage(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_design(narrowCombo(Tr::tr("Design", "settings"), 14)),
      m_beside(narrowCombo(Tr::tr("Beside"), 14)), m_notices(plainLabel()), m_hint(hintLabel()), m_tabs(new QTabWidget),
      m_queues(new QueuesTab), m_leadTimes(new LeadTimesTab), m_gantt(new GanttTab) {
    QPushButton* watch = pushButton(Tr::tr("Watch"), this, [this] {
        const ShownDesign design = m_offers[chosen().back()].design;
        emit watchRequested(design, m_gantt->seedOf(design));
    });
    watch->setToolTip(Tr::tr("Plays one replication of this design on the canvas."));
    m_bar = holding(
        hbox({new QLabel(Tr::tr("Show")), {m_design, 1}, new QLabel(Tr::tr("beside")), {m_beside, 1}, watch}, 8));
    m_notices->setObjectName("notices");
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_queues, Tr::tr("Queues over time"));
    m_tabs->addTab(m_leadTimes, Tr::tr("Lead times"));
    m_tabs->addTab(m_gantt, Tr::tr("Gantt chart"));
    fillWith(this, vbox({holding(vbox({m_bar, m_notices}, 4), {8, 6, 8, 2}), {m_tabs, 1}, {m_hint, 1}}, 2));

    for (QComboBox* combo : {m_design, m_beside})
        connect(combo, &QComboBox::activated, this, [this] {
            m_wanted = textsOf(chosen(), [this](std::size_t index) { return m_offers[index].design.title; });
            showChosen();
        });
    connect(m_queues, &QueuesTab::periodChanged, this, &OperationsPage::showProfiles);
    connect(&m_job, &BackgroundJob::failed, this, &OperationsPage::setStatus);
    connect(&document, &Document::changed, this, &OperationsPage::invalidate);
    connect(&document.runs(), &RunList::currentChanged, this, &OperationsPage::chooseRun);
    connect(&document.runs(), &RunList::finished, this, &OperationsPage::chooseRun);
}

void OperationsPage::chooseProject() {
    m_wanted = QStringList{Tr::tr("The project now")};
    invalidate();
}

void OperationsPage::chooseRun() {
    m_wanted.clear();
    invalidate();
}

void OperationsPage::showEvent(QShowEvent* /*event*/) {
    if (m_isStale)
        listDesigns();
}

void OperationsPage::invalidate() {
    m_isStale = true;
    m_job.cancel();
    m_alternativesJob.cancel();
    if (isVisible())
        listDesigns();
}

void OperationsPage::listDesigns() {
    m_isStale = false;
    m_offers.clear();
    m_design->clear();
    m_beside->clear();
    m_beside->addItem(Tr::tr("nothing else"));
    const Run* run = m_document.runs().current();
    run = run && hasOperations(*run) ? run : nullptr;
    for (const ShownDesign& design : run ? mainDesigns(*run) : std::vector<ShownDesign>())
        offer(design, run);
    const int ofRun = static_cast<int>(m_offers.size());
    // On the run's random numbers, so that they can stand beside its designs.
    for (ShownDesign& design :
         designsOf(m_document.project(), shownSeeds(run ? *run : Run{.settings = m_document.runSettings()})))
        offer(std::move(design), nullptr);
    m_design->setCurrentIndex(ofRun > 1 ? 1 : 0);
    m_beside->setCurrentIndex(ofRun > 1 ? 1 : 0);
    const auto indexOf = [this](const QString& title) {
        return static_cast<int>(textsOf(m_offers, [](const Offer& each) { return each.design.title; }).indexOf(title));
    };
    if (!m_wanted.isEmpty() && indexOf(m_wanted.back()) >= 0) {
        m_design->setCurrentIndex(indexOf(m_wanted.back()));
        m_beside->setCurrentIndex(m_wanted.size() > 1 ? indexOf(m_wanted.front()) + 1 : 0);
    }
    if (run)
        offerAlternatives(*run);
    m_bar->setVisible(!m_offers.empty());
    if (!m_offers.empty())
        return showChosen();
    setStatus(m_document.project().model.kind == ModelKind::ProcessChain
                  ? Tr::tr("Mend the problems below, and this page shows how the model works over time.")
                  : Tr::tr("Only a process chain has queues and lead times to show."));
}

void OperationsPage::offer(ShownDesign design, const Run* run) {
    for (QComboBox* combo : {m_design, m_beside}) {
        combo->addItem(designEntry(design, 52));
        combo->setItemData(combo->count() - 1, plainToolTip(designEntry(design, 1000)), Qt::ToolTipRole);
    }
    Offer& added = m_offers.emplace_back(Offer{std::move(design), run ? run->id : QString()});
    if (const Operations* stored = run ? storedOperations(*run, added.design.point) : nullptr)
        added.known[std::nullopt] = *stored;
}

void OperationsPage::offerAlternatives(const Run& run) {
    m_alternativesJob.start(
        [copy = std::make_shared<const Run>(run)](const std::stop_token&) {
            std::vector<Point> points = mapped(sensitivityOf(*copy, findingsOf(*copy)).alternatives,
                                               [](const Alternative& each) { return each.design.point; });
            append(points, mapped(copy->result->rivals, [](const Rival& each) { return each.design.point; }));
            append(points, mapped(copy->result->front, &Recommendation::point));
            return points;
        },
        [this](const std::vector<Point>& points) {
            for (int number = 0; const Point& point : points)
                if (std::ranges::none_of(m_offers, [&](const Offer& each) {
                        return !each.runId.isEmpty() && each.design.point == point;
                    })) {
                    ShownDesign design = m_offers.front().design;
                    design.title = Tr::tr("Alternative %1").arg(++number);
                    design.point = point;
                    offer(std::move(design), m_document.runs().current());
                }
        });
}

std::vector<std::size_t> OperationsPage::chosen() const {
    const int design = m_design->currentIndex(), beside = m_beside->currentIndex() - 1;
    if (beside < 0 || beside == design)
        return {static_cast<std::size_t>(design)};
    return {static_cast<std::size_t>(beside), static_cast<std::size_t>(design)};
}

void OperationsPage::showChosen() {
    m_gantt->setDesigns(mapped(chosen(), [this](std::size_t index) { return m_offers[index].design; }));
    showProfiles();
}

void OperationsPage::showProfiles() {
    m_job.cancel();
    ProfiledDesigns designs;
    bool isOfRun = false;
    // The reference comes last, as it must take the other's period.
    const std::vector<std::size_t> indices = chosen();
    for (const std::size_t index : indices | std::views::reverse) {
        const Offer& offer = m_offers[index];
        std::optional<double> period = m_queues->period(offer.design.project->model.chain.timeUnit);
        if (offer.known.contains(period) && !designs.empty() &&
            offer.known.at(period).steps.period != designs.back().operations.steps.period)
            period = designs.back().operations.steps.period;
        if (offer.known.contains(period)) {
            designs.insert(designs.begin(), {offer.design.title, offer.design.project, offer.known.at(period)});
            isOfRun = isOfRun || !offer.runId.isEmpty();
            continue;
        }
        setStatus(Tr::tr("Simulating '%1'…").arg(offer.design.title));
        return m_job.start([design = offer.design,
                            period](const std::stop_token& stop) { return operationsOf(design, {period}, stop); },
                           [this, index, period](const Operations& operations) {
                               m_offers[index].known[period] = operations;
                               if (!period)
                                   m_document.keepOperations(m_offers[index].runId, {operations});
                               showProfiles();
                           });
    }
    if (designs.front().project->model.chain.timeUnit != designs.back().project->model.chain.timeUnit)
        return setStatus(Tr::tr("These designs count time in different units, so they cannot stand side by side."));
    setStatus({});
    QStringList notices = warningsOf(designs).mid(0, 3);
    if (isOfRun && !changesSince(*m_document.runs().current(), m_document.project()).isEmpty())
        notices.prepend(Tr::tr("The project has changed since this run. Its designs are shown as they were run."));
    setTextTone(m_notices, warningColor(palette()));
    m_notices->setText(notices.join('\n'));
    m_notices->setVisible(!notices.isEmpty());
    m_queues->setDesigns(designs);
    m_leadTimes->setDesigns(std::move(designs));
}

void OperationsPage::setStatus(const QString& hint) {
    m_hint->setText(hint);
    m_hint->setVisible(!hint.isEmpty());
    m_tabs->setVisible(hint.isEmpty());
    m_notices->hide();
}

} // namespace ridgeline
