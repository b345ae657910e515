#include "widgets/paint/report/Formats.h"

#include "core/base/Error.h"
#include "widgets/paint/report/Ornaments.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace ridgeline {

namespace {

void paintPanel(QPainter& painter, const QRectF& rect, const QColor& color) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(rect, 6, 6);
}

/// Sets each kind of block on the pages.
class Typesetter {
public:
    void addTitle(const QString& title, const QString& byline, const QImage& logo) {
        const QSizeF logoSize = logo.isNull() ? QSizeF(0, 0) : QSizeF(logo.size()).scaled(170, 48, Qt::KeepAspectRatio);
        const double width = reportWidth - (logo.isNull() ? 0 : logoSize.width() + 20);
        const SetText name = SetText(title, reportFont(title.size() > 60 ? 17 : 24, true), m_ink, width).shortened(5);
        const SetText below = SetText(byline, reportFont(11), m_muted, width).shortened(3);
        m_flow.add(name.height() + below.height() + 16, [=](QPainter& painter) {
            name.paint(painter, {});
            below.paint(painter, {0, name.height()});
            if (!logo.isNull())
                painter.drawImage(QRectF({reportWidth - logoSize.width(), 2}, logoSize), logo);
        });
    }

    void add(const block::Heading& heading) {
        const SetText text = SetText(heading.text, reportFont(heading.isMinor ? 13 : 18, true),
                                     heading.isMinor ? m_ink : toneColor(Tone::Neutral, m_palette), reportWidth)
                                 .shortened(4);
        // A lead that nothing followed must not cling to the next section.
        if (!heading.isMinor)
            m_flow.reserve(0);
        // Page one is the manager's alone.
        if (!heading.isMinor && m_flow.pages().size() == 1)
            m_flow.breakPage();
        m_flow.addHeading(heading.isMinor ? 6 : 16, text.height() + (heading.isMinor ? 3 : 8),
                          [text](QPainter& painter) { text.paint(painter, {}); });
    }

    void add(const block::Paragraph& paragraph) {
        const bool isNote = paragraph.role == block::Paragraph::Role::Note;
        const SetText text(paragraph.text, reportFont(isNote ? 10 : 12), isNote ? m_muted : m_ink, reportWidth);
        if (paragraph.role == block::Paragraph::Role::Lead && text.lines.size() <= 6) {
            m_flow.addHeading(0, text.height() + 10, [text](QPainter& painter) { text.paint(painter, {}); });
        } else {
            m_flow.addText(text);
            m_flow.skip(10);
        }
    }

    void add(const block::Headline& headline) {
        const SetText text(headline.text, reportFont(15, true), m_ink, reportWidth - 72);
        const SetText detail = headline.detail.isEmpty()
                                   ? SetText()
                                   : SetText(headline.detail, reportFont(12), m_ink, text.width).shortened(20);
        const double height = text.height() + detail.height() + 27;
        m_flow.add(height + 10, [=, palette = m_palette](QPainter& painter) {
            paintPanel(painter, {0, 0, reportWidth, height}, tintOf(toneColor(headline.tone, palette), 0.1, palette));
            paintToneMark(painter, {16, 12, 24, 24}, headline.tone, palette);
            text.paint(painter, {54, 13});
            detail.paint(painter, {54, 15 + text.height()});
        });
    }

    void add(const block::Command& command) {
        QFont font = reportFont(10);
        font.setFamily("monospace");
        font.setStyleHint(QFont::Monospace);
        const SetText text(command.text, font, m_ink, reportWidth - 24);
        m_flow.add(text.height() + 28, [text, color = m_panel](QPainter& painter) {
            paintPanel(painter, {0, 0, reportWidth, text.height() + 18}, color);
            text.paint(painter, {12, 9});
        });
    }

    void add(const Caveat& caveat) {
        const SetText text = SetText(caveat.text, reportFont(11), m_ink, reportWidth - 32).shortened(30);
        m_flow.add(text.height() + 7, [text, tone = caveat.tone, palette = m_palette](QPainter& painter) {
            paintToneMark(painter, {7, 1, 14, 14}, tone, palette);
            text.paint(painter, {29, 0});
        });
    }

    void add(const std::vector<KeyFigure>& figures) {
        constexpr double gap = 10, inset = 12;
        const double pitch = (reportWidth + gap) / static_cast<double>(std::max<std::size_t>(figures.size(), 2));
        const double width = pitch - gap - 2 * inset;
        int valuePixels = 20;
        for (const KeyFigure& figure : figures)
            while (valuePixels > 12 &&
                   QFontMetricsF(reportFont(valuePixels, true)).horizontalAdvance(figure.value) > width - 1)
                --valuePixels;
        std::vector<std::array<SetText, 3>> tiles;
        std::array<double, 3> heights{};
        for (const KeyFigure& figure : figures) {
            tiles.push_back(
                {SetText(figure.caption, reportFont(10), m_muted, width).shortened(3),
                 SetText(figure.value, reportFont(valuePixels, true), toneTextColor(figure.tone, m_palette), width)
                     .shortened(3),
                 SetText(figure.note, reportFont(10), m_muted, width).shortened(3)});
            for (std::size_t i = 0; i < heights.size(); ++i)
                heights[i] = std::max(heights[i], tiles.back()[i].height());
        }
        const double height = heights[0] + heights[1] + heights[2] + 20;
        m_flow.add(height + 14, [=, color = m_panel](QPainter& painter) {
            for (const auto& [caption, value, note] : tiles) {
                paintPanel(painter, {0, 0, pitch - gap, height}, color);
                caption.paint(painter, {inset, 10});
                value.paint(painter, {inset, 10 + heights[0]});
                note.paint(painter, {inset, 10 + heights[0] + heights[1]});
                painter.translate(pitch, 0);
            }
        });
    }

    void add(const FindingTable& table) {
        if (!table.title.isEmpty())
            add(block::Heading{table.title, true});
        addTable(m_flow, table);
    }

    void add(const std::vector<Picture>& pictures) {
        if (pictures.empty())
            return;
        m_flow.add(pictures.front().size.height(), [pictures](QPainter& painter) {
            for (const Picture& picture : pictures) {
                picture.paint(painter);
                painter.translate(reportWidth - picture.size.width(), 0);
            }
        });
        m_flow.skip(14);
    }

    std::vector<Page> finish(const QString& title) {
        m_flow.reserve(0);
        std::vector<Page> pages = std::move(m_flow.pages());
        const SetText name = SetText(title, reportFont(9), m_muted, reportWidth - 140).shortened(1);
        for (std::size_t i = 0; i < pages.size(); ++i) {
            const SetText number(Tr::tr("Page %1 of %2").arg(i + 1).arg(pages.size()), reportFont(9), m_muted,
                                 reportWidth, Qt::AlignRight);
            pages[i].strokes.emplace_back([name, number](QPainter& painter) {
                name.paint(painter, {PageFlow::left, PageFlow::bottom + 22});
                number.paint(painter, {PageFlow::left, PageFlow::bottom + 22});
            });
        }
        return pages;
    }

private:
    PageFlow m_flow;
    QPalette m_palette = lightPalette();
    QColor m_ink = m_palette.color(QPalette::Text);
    QColor m_muted = mutedColor(m_palette);
    QColor m_panel = tintOf(m_ink, 0.045, m_palette);
};

} // namespace

std::vector<Page> reportPages(const Report& report, const ReportOptions& options) {
    const QString title = reportTitle(report.run->project, options);
    Typesetter typesetter;
    typesetter.addTitle(title, reportByline(*report.run, options), logoImage(options.logo));
    for (const Block& block : reportBlocks(report, options))
        std::visit(
            [&](const auto& content) {
                if constexpr (requires { typesetter.add(content); })
                    typesetter.add(content);
                else
                    typesetter.add(picturesOf(block, report.run));
            },
            block);
    return typesetter.finish(title);
}

QByteArray pdfReport(const Report& report, const ReportOptions& options) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(96);
    writer.setTitle(reportTitle(report.run->project, options));
    writer.setCreator("Ridgeline");
    QPainter painter(&writer);
    for (bool isFirst = true; const Page& page : reportPages(report, options)) {
        if (!std::exchange(isFirst, false))
            writer.newPage();
        page.paint(painter);
    }
    if (!painter.end())
        throw Error(Tr::tr("The PDF could not be made."));
    return buffer.data();
}

} // namespace ridgeline
