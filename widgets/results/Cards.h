#pragma once

#include "core/report/FindingTables.h"
#include "core/report/KeyFigures.h"

#include <QBoxLayout>
#include <QWidget>

/// The pieces of the Results page. They take their colours when they paint, so they follow a change of theme.
namespace ridgeline {

inline constexpr int cardGap = 10;

/// A rounded panel with a column of widgets.
class Card : public QWidget {
public:
    /// With a tone it is tinted.
    explicit Card(const QString& title = {}, std::optional<Tone> tone = {});

    void add(QWidget* widget, Qt::Alignment alignment = {}) {
        m_column->insertWidget(m_column->count() - 1, widget, 0, alignment);
    }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Tone> m_tone;
    QVBoxLayout* m_column;
};

/// Two widgets side by side where each gets the width that it needs, else one above the other.
class CardPair : public QWidget {
public:
    CardPair(QWidget* first, int firstWidth, QWidget* second, int secondWidth);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QBoxLayout* m_layout;
    int m_firstWidth, m_secondWidth;
};

Card* headlineCard(const Findings& findings);
/// The first line of `text` is its heading.
Card* noticeCard(const QString& text);
QWidget* figureTiles(const std::vector<KeyFigure>& figures);
Card* caveatsCard(const std::vector<Caveat>& caveats);

} // namespace ridgeline
