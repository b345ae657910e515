#include "widgets/results/Cards.h"

#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/paint/report/Ornaments.h"

#include <QApplication>
#include <QGridLayout>
#include <QPainter>

namespace ridgeline {

namespace {

constexpr int cardMargin = 14;

class ToneMark : public QWidget {
public:
    ToneMark(Tone tone, int size) : m_tone(tone) { setFixedSize(size, size); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        paintToneMark(painter, rect(), m_tone, palette());
    }

private:
    Tone m_tone;
};

/// Keeps a label in its tone's colour when the theme changes.
class Colorist : public QObject {
public:
    Colorist(QLabel* label, Tone tone) : QObject(label), m_tone(tone) {
        label->installEventFilter(this);
        recolor(*label);
    }

protected:
    bool eventFilter(QObject* label, QEvent* event) override {
        if (event->type() == QEvent::PaletteChange)
            recolor(*static_cast<QLabel*>(label));
        return false;
    }

private:
    void recolor(QLabel& label) const {
        QPalette own;
        own.setColor(QPalette::WindowText, toneTextColor(m_tone, QApplication::palette()));
        if (label.palette().windowText() != own.windowText())
            label.setPalette(own);
    }

    Tone m_tone;
};

QWidget* markedRow(Tone tone, int markSize, const std::vector<QLabel*>& labels) {
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(markSize / 2);
    grid->setVerticalSpacing(3);
    grid->addWidget(new ToneMark(tone, markSize), 0, 0, static_cast<int>(labels.size()), 1, Qt::AlignTop);
    for (int line = 0; QLabel * label : labels)
        grid->addWidget(label, line++, 1);
    return holding(grid);
}

} // namespace

Card::Card(const QString& title, std::optional<Tone> tone) : m_tone(tone), m_column(new QVBoxLayout(this)) {
    m_column->setContentsMargins(cardMargin, 11, cardMargin, 11);
    m_column->setSpacing(6);
    m_column->addStretch();
    if (!title.isEmpty())
        add(headingLabel(title, 1.1));
}

void Card::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor color = m_tone ? toneColor(*m_tone, palette()) : palette().color(QPalette::Text);
    painter.setPen(tintOf(color, m_tone ? 0.4 : 0.15, palette()));
    painter.setBrush(tintOf(color, m_tone ? 0.1 : 0, palette()));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
}

CardPair::CardPair(QWidget* first, int firstWidth, QWidget* second, int secondWidth)
    : m_layout(new QBoxLayout(QBoxLayout::TopToBottom, this)), m_firstWidth(firstWidth + 2 * cardMargin),
      m_secondWidth(secondWidth + 2 * cardMargin) {
    m_layout->setContentsMargins({});
    m_layout->setSpacing(cardGap);
    for (QWidget* widget : {first, second}) {
        widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_layout->addWidget(widget);
    }
}

void CardPair::resizeEvent(QResizeEvent* /*event*/) {
    const bool fits = m_firstWidth + cardGap + m_secondWidth <= width();
    m_layout->setDirection(fits ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    m_layout->setStretch(0, fits ? m_firstWidth : 0);
    m_layout->setStretch(1, fits ? m_secondWidth : 0);
}

Card* headlineCard(const Findings& findings) {
    auto* card = new Card({}, findings.tone);
    std::vector<QLabel*> labels{headingLabel(findings.headline, 1.4)};
    if (!findings.detail.isEmpty())
        labels.push_back(plainLabel(findings.detail));
    card->add(markedRow(findings.tone, 28, labels));
    return card;
}

Card* noticeCard(const QString& text) {
    auto* card = new Card({}, Tone::Caution);
    card->add(
        markedRow(Tone::Caution, 20, {headingLabel(text.section('\n', 0, 0), 1.1), plainLabel(text.section('\n', 1))}));
    return card;
}

QWidget* figureTiles(const std::vector<KeyFigure>& figures) {
    QBoxLayout* row = hbox({}, cardGap);
    for (const KeyFigure& figure : figures) {
        auto* card = new Card;
        card->layout()->setSpacing(2);
        QLabel* value = headingLabel(figure.value, 1.8);
        new Colorist(value, figure.tone);
        card->add(mutedLabel(figure.caption));
        card->add(value);
        card->add(mutedLabel(figure.note));
        row->addWidget(card, 1);
    }
    return holding(row);
}

Card* caveatsCard(const std::vector<Caveat>& caveats) {
    auto* card = new Card;
    for (const Caveat& caveat : caveats)
        card->add(markedRow(caveat.tone, 16, {plainLabel(caveat.text)}));
    return card;
}

} // namespace ridgeline
