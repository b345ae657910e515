#include "app/window/StartPage.h"

#include "app/window/Preferences.h"
#include "widgets/canvas/Diagram.h"
#include "widgets/common/Parts.h"

#include <QAbstractButton>
#include <QFileInfo>
#include <QGridLayout>
#include <QKeyEvent>
#include <QListWidget>
#include <QPainter>
#include <QScrollArea>
#include <QTextLayout>

namespace ridgeline {
namespace {

/// Up to `lines` lines; the last one is cut short where the text goes on.
void drawLines(QPainter& painter, const QRect& rect, const QString& text, int lines) {
    const QFontMetrics metrics = painter.fontMetrics();
    QTextLayout layout(text, painter.font());
    layout.beginLayout();
    for (int i = 0; i < lines; ++i) {
        QTextLine line = layout.createLine();
        if (!line.isValid())
            break;
        line.setLineWidth(rect.width());
        const QString part = text.mid(line.textStart(), i + 1 < lines ? line.textLength() : -1).trimmed();
        painter.drawText(rect.left(), rect.top() + metrics.ascent() + i * metrics.lineSpacing(),
                         metrics.elidedText(part, Qt::ElideRight, rect.width()));
    }
    layout.endLayout();
}

class ExampleCard : public QAbstractButton {
public:
    explicit ExampleCard(const QString& name) : m_project(loadExample(name)) {
        setObjectName(name);
        setAccessibleName(m_project.name);
        setToolTip(plainToolTip(m_project.description));
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        setMinimumWidth(200);
        setFixedHeight(pictureHeight + 4 * fontMetrics().lineSpacing() + 26);
    }
    bool isChain() const { return m_project.model.kind == ModelKind::ProcessChain; }
    qsizetype descriptionLength() const { return m_project.description.size(); }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const bool isMarked = underMouse() || hasFocus();
        painter.setPen(QPen(palette().color(isMarked ? QPalette::Highlight : QPalette::Mid), isMarked ? 2 : 1));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 8, 8);
        painter.save();
        paintDiagram(painter, QRectF(10, 10, width() - 20, pictureHeight), m_project, palette());
        painter.restore();

        const QRect text(12, pictureHeight + 14, width() - 24, 0);
        painter.setPen(mutedColor(palette()));
        const qsizetype stop = m_project.description.indexOf(". ");
        drawLines(painter, text.translated(0, fontMetrics().lineSpacing() + 3),
                  m_project.description.left(stop < 0 ? -1 : stop + 1).simplified(), 3);
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(palette().color(QPalette::Text));
        drawLines(painter, text, m_project.name, 1);
    }

private:
    static constexpr int pictureHeight = 104;
    Project m_project;
};

QWidget* exampleCards(FileActions& files) {
    std::vector<ExampleCard*> cards;
    for (const QString& name : exampleNames()) {
        cards.push_back(new ExampleCard(name));
        QObject::connect(cards.back(), &QAbstractButton::clicked, &files, [&files, name] { files.openExample(name); });
    }
    // Process chains first, the simplest of them in front.
    std::ranges::stable_sort(
        cards, {}, [](const ExampleCard* card) { return std::pair(!card->isChain(), card->descriptionLength()); });
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(0, 22, 22, 12);
    grid->setSpacing(10);
    constexpr int columns = 4;
    grid->addWidget(headingLabel(Tr::tr("Start from an example")), 0, 0, 1, columns);
    for (int i = 0; i < std::ssize(cards); ++i)
        grid->addWidget(cards[static_cast<std::size_t>(i)], 1 + i / columns, i % columns);
    grid->setRowStretch(grid->rowCount(), 1);
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(page);
    return area;
}

} // namespace

StartPage::StartPage(FileActions& files, const QList<QAction*>& beginnings, QWidget* parent)
    : QWidget(parent), m_recent(new QListWidget), m_recentHeading(headingLabel(Tr::tr("Recent files"))) {
    auto* logo = new QLabel;
    logo->setPixmap(themedIcon("ridgeline").pixmap(QSize(44, 44), devicePixelRatioF()));
    QLabel* name = headingLabel("Ridgeline");
    QFont large = name->font();
    large.setPointSizeF(large.pointSizeF() * 1.7);
    name->setFont(large);
    auto* title = new QHBoxLayout;
    title->addWidget(logo);
    title->addWidget(name, 1);

    auto* side = new QWidget;
    side->setFixedWidth(290);
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(22, 18, 8, 18);
    column->addLayout(title);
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

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(side);
    layout->addWidget(exampleCards(files), 1);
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
