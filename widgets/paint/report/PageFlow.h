#pragma once

#include "widgets/paint/report/Pictures.h"

#include <QColor>

namespace ridgeline {

/// A4, in CSS pixels.
inline constexpr QSizeF pageSize(793.7, 1122.5);

/// What is painted on one sheet. It owns what it reads.
struct Page {
    std::vector<std::function<void(QPainter&)>> strokes;

    void paint(QPainter& painter) const;
};

/// Plain text, broken into lines.
struct SetText {
    SetText() = default;
    SetText(const QString& text, const QFont& textFont, const QColor& textColor, double lineWidth,
            Qt::Alignment lineAlignment = Qt::AlignLeft);

    double lineHeight() const { return font.pixelSize() * 1.42; }
    double height() const { return static_cast<double>(lines.size()) * lineHeight(); }
    SetText part(qsizetype firstLine, qsizetype count) const;
    /// At most that many lines, and then an ellipsis.
    SetText shortened(qsizetype count) const;
    void paint(QPainter& painter, const QPointF& topLeft) const;

    QStringList lines;
    QFont font;
    QColor color;
    double width = 0;
    Qt::Alignment alignment;
};

/// Fills pages from the top down. A stroke paints with its origin at the left margin and the height where it was put.
class PageFlow {
public:
    using Stroke = std::function<void(QPainter&)>;
    static constexpr double left = (pageSize.width() - reportWidth) / 2;
    static constexpr double top = 56;
    static constexpr double bottom = pageSize.height() - 68;

    /// Goes to a new page unless there is room for `height` under the waiting headings, and then puts those.
    void reserve(double height);
    /// Where it stands, room or not.
    void put(double height, Stroke stroke);
    void add(double height, Stroke stroke);
    /// It waits, to stay on one page with what follows.
    void addHeading(double spaceAbove, double height, Stroke stroke);
    /// It may break between its lines.
    void addText(const SetText& text);
    void skip(double height) { m_y += height; }
    void breakPage();

    double room() const { return bottom - m_y; }
    std::vector<Page>& pages() { return m_pages; }

private:
    struct Waiting {
        double spaceAbove, height;
        Stroke stroke;
    };
    std::vector<Page> m_pages{1};
    std::vector<Waiting> m_waiting;
    double m_y = top;
};

/// It breaks between rows, and repeats its headings on each page. Columns that do not fit go on below, after the first
/// column again.
void addTable(PageFlow& flow, const FindingTable& table);

} // namespace ridgeline
