#include "app/window/StartPage.h"

#include "app/window/ExampleCard.h"
#include "app/window/Preferences.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"

#include <QFileInfo>
#include <QGridLayout>
#include <QListWidget>

namespace ridgeline {
namespace {

QWidget* exampleCards(FileActions& files) {
    std::vector<ExampleCard*> cards;
    for (const QString& name : exampleNames()) {
        cards.push_back(new ExampleCard(name));
        QObject::connect(cards.back(), &QAbstractButton::clicked, &files, [&files, name] { files.openExample(name); });
    }
    // Process chains first, the simplest of them in front.
    std::ranges::stable_sort(cards, {}, [](const ExampleCard* card) {
        const Project& project = card->project();
        const bool isChain = project.model.kind == ModelKind::ProcessChain;
        return std::tuple(!isChain, isChain ? project.tables.size() : 0, project.factors.size(),
                          isChain ? project.description.size() : project.name.size());
    });
    auto* grid = new QGridLayout;
    grid->setSpacing(10);
    constexpr int columns = 4;
    grid->addWidget(headingLabel(Tr::tr("Start from an example")), 0, 0, 1, columns);
    for (int i = 0; i < std::ssize(cards); ++i)
        grid->addWidget(cards[static_cast<std::size_t>(i)], 1 + i / columns, i % columns);
    grid->setRowStretch(grid->rowCount(), 1);
    QScrollArea* area = scrollArea(holding(grid, {0, 22, 22, 12}));
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

} // namespace

StartPage::StartPage(FileActions& files, const QList<QAction*>& beginnings, QWidget* parent)
    : QWidget(parent), m_recent(new QListWidget), m_recentHeading(headingLabel(Tr::tr("Recent files"))) {
    auto* logo = new QLabel;
    logo->setPixmap(themedIcon("ridgeline").pixmap(QSize(44, 44), devicePixelRatioF()));
    QBoxLayout* column = vbox({hbox({logo, {headingLabel("Ridgeline", 1.15 * 1.7), 1}})});
    QWidget* side = holding(column, {22, 18, 8, 18});
    side->setFixedWidth(290);
    column->addWidget(mutedLabel(
        Tr::tr("Draw a process, say what may vary and what counts as good, and let Ridgeline find the best design.")));
    column->addSpacing(10);
    for (QAction* action : beginnings)
        column->addWidget(actionButton(action));
    column->addSpacing(14);
    column->addWidget(m_recentHeading);
    column->addWidget(m_recent, 100);
    column->addStretch(1);
    m_recent->setFrameShape(QFrame::NoFrame);
    m_recent->viewport()->setAutoFillBackground(false);
    m_recent->setSpacing(2);
    m_recent->setCursor(Qt::PointingHandCursor);
    m_recent->setAccessibleName(Tr::tr("Recent files"));
    for (const auto picked : {&QListWidget::itemClicked, &QListWidget::itemActivated})
        connect(m_recent, picked, this, [this, &files](const QListWidgetItem* item) {
            if (isVisible())
                files.open(item->data(Qt::UserRole).toString());
        });

    fillWith(this, hbox({side, {exampleCards(files), 1}}));
}

void StartPage::showEvent(QShowEvent*) {
    m_recent->clear();
    for (const QString& path : preferences::recentFiles()) {
        auto* item = new QListWidgetItem(themedIcon("file-open"), QFileInfo(path).fileName(), m_recent);
        item->setData(Qt::UserRole, path);
        item->setToolTip(plainToolTip(path));
    }
    m_recent->setVisible(m_recent->count() > 0);
    m_recentHeading->setVisible(m_recent->count() > 0);
}

} // namespace ridgeline
