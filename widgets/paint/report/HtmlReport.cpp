#include "widgets/paint/report/Formats.h"

#include "core/base/Language.h"
#include "widgets/paint/report/Ornaments.h"

#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace ridgeline {

namespace {

constexpr auto styleRules = R"(
body { max-width: 820px; margin: 0 auto; padding: 36px 20px; color: var(--ink); background: #fff;
       font: 15px/1.45 system-ui, sans-serif; overflow-wrap: break-word; }
header { display: flex; justify-content: space-between; gap: 24px; margin-bottom: 20px; }
header img { max-width: 200px; max-height: 56px; }
h1 { margin: 0; font-size: 30px; line-height: 1.2; }
h2 { margin: 44px 0 12px; font-size: 22px; color: var(--neutral); break-after: avoid; }
h3 { margin: 24px 0 6px; font-size: 16px; break-after: avoid; }
p { margin: 8px 0; white-space: pre-line; }
.muted { color: var(--muted); font-size: 13px; }
.good { color: var(--good); } .caution { color: var(--caution); } .bad { color: var(--bad); }
.headline { padding: 16px 18px 16px 58px; border-radius: 8px; }
.headline strong { font-size: 18px; }
.caveat { margin: 8px 0 8px 36px; }
.headline p, .caveat p { margin: 0; }
.headline svg { float: left; margin-left: -40px; }
.caveat svg { float: left; margin: 2px 0 0 -28px; }
.figures { display: flex; flex-wrap: wrap; margin: 6px -6px 12px; }
.figures > div { flex: 1 1 140px; margin: 6px; }
.figures > div, pre { padding: 12px 14px; border-radius: 8px; background-color: var(--panel); }
.figures strong { display: block; font-size: 22px; }
pre { white-space: pre-wrap; font-size: 13px; }
.table { overflow-x: auto; margin-bottom: 14px; }
table { width: 100%; border-collapse: collapse; font-size: 14px; font-variant-numeric: tabular-nums; }
th, td { padding: 5px 9px; text-align: left; vertical-align: top; border-bottom: 1px solid;
         border-bottom-color: var(--rule); }
th { color: var(--muted); font-size: 13px; vertical-align: bottom; border-bottom-color: var(--muted); }
tr, figure { break-inside: avoid; }
.number { text-align: right; } td.number { white-space: nowrap; }
.number + :not(.number) { padding-left: 22px; } .key { font-weight: bold; }
figure { margin: 14px 0; }
figure svg { height: auto; vertical-align: top; }
)";

QString element(const QString& tag, const QString& text, const QString& style = {}) {
    return QString("<%1%2>%3</%1>\n")
        .arg(tag, style.isEmpty() ? QString() : " class=\"" + style + '"', text.toHtmlEscaped());
}

QString toneClass(Tone tone) {
    return QStringList{"", "good", "caution", "bad"}[static_cast<int>(tone)];
}

/// Writes each kind of block as HTML.
class HtmlWriter {
public:
    QString of(const block::Heading& heading) const { return element(heading.isMinor ? "h3" : "h2", heading.text); }
    QString of(const block::Paragraph& paragraph) const {
        return element("p", paragraph.text, paragraph.role == block::Paragraph::Role::Note ? "muted" : "");
    }
    QString of(const block::Command& command) const { return element("pre", command.text); }

    QString of(const block::Headline& headline) const {
        return QString("<div class=\"headline\" style=\"background: %1\">%2<div>%3%4</div></div>\n")
            .arg(tintOf(toneColor(headline.tone, m_palette), 0.1, m_palette).name(), mark(headline.tone, 26),
                 element("strong", headline.text), element("p", headline.detail));
    }

    QString of(const Caveat& caveat) const {
        return "<div class=\"caveat\">" + mark(caveat.tone, 17) + element("p", caveat.text) + "</div>\n";
    }

    QString of(const std::vector<KeyFigure>& figures) const {
        QString html = "<div class=\"figures\">\n";
        for (const KeyFigure& figure : figures)
            html += "<div>" + element("div", figure.caption, "muted") +
                    element("strong", figure.value, toneClass(figure.tone)) + element("div", figure.note, "muted") +
                    "</div>\n";
        return html + "</div>\n";
    }

    QString of(const FindingTable& table) const {
        QString html = table.title.isEmpty() ? QString() : element("h3", table.title);
        html += "<div class=\"table\"><table>\n<thead><tr>\n";
        QStringList alignments;
        for (int column = 0; column < table.headings.size(); ++column) {
            alignments << (table.holdsFigures(column) ? "number" : "");
            html += QString("<th class=\"%1\" title=\"%2\">%3</th>\n")
                        .arg(alignments.back(), table.help.value(column).toHtmlEscaped(),
                             table.headings[column].toHtmlEscaped());
        }
        html += "</tr></thead>\n<tbody>\n";
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            html += "<tr>\n";
            for (int column = 0; column < table.headings.size(); ++column) {
                const QStringList styles{alignments[column], column == table.keyColumn ? "key" : "",
                                         toneClass(table.toneAt(row, column))};
                html += column == table.gaugeColumn
                            ? "<td>" + gauge(table.gauges[row]) + "</td>\n"
                            : element("td", table.rows[row].value(column), styles.join(' ').simplified());
            }
            html += "</tr>\n";
        }
        return html + "</tbody></table></div>\n";
    }

    QString of(const std::vector<Picture>& pictures) const {
        QString html;
        for (const Picture& picture : pictures)
            html += svg(picture, QString("role=\"img\" aria-label=\"%1\" style=\"width: %2%\"")
                                     .arg(picture.description.toHtmlEscaped(),
                                          QString::number(100 * picture.size.width() / reportWidth, 'f', 1)));
        return html.isEmpty() ? html : "<figure>" + html + "</figure>\n";
    }

    QString style() const {
        const QColor ink = m_palette.color(QPalette::Text);
        QString colors;
        for (const auto& [name, color] : {std::pair("ink", ink),
                                          {"muted", mutedColor(m_palette)},
                                          {"panel", tintOf(ink, 0.045, m_palette)},
                                          {"rule", tintOf(ink, 0.14, m_palette)},
                                          {"neutral", toneColor(Tone::Neutral, m_palette)},
                                          {"good", toneColor(Tone::Good, m_palette)},
                                          {"caution", toneColor(Tone::Caution, m_palette)},
                                          {"bad", toneColor(Tone::Bad, m_palette)}})
            colors += QString(" --%1: %2;").arg(name, color.name());
        return "<style>\n:root {" + colors + " }" + styleRules + "</style>\n";
    }

private:
    static QString svg(const Picture& picture, const QString& attributes) {
        QBuffer buffer;
        QSvgGenerator generator;
        generator.setOutputDevice(&buffer);
        generator.setResolution(96);
        generator.setSize(picture.size.toSize());
        QPainter painter(&generator);
        picture.paint(painter);
        painter.end();
        // Qt's own head has a title that would show as a tooltip. It also opens a group for each change of state, and
        // most stay empty.
        static const QRegularExpression emptyGroup(R"(<g [^<>]*>\s*</g>\s*)");
        QString content = QString::fromUtf8(buffer.data());
        content = content.mid(content.indexOf("<defs>")).remove(emptyGroup);
        // Where the reader lacks our font, the browser would fall back on a serif one.
        const QString family = "font-family=\"" + reportFont(10).family();
        content.replace(family + '"', family + ", Verdana, sans-serif\"");
        return QString("<svg viewBox=\"0 0 %1 %2\" %3>\n")
                   .arg(QString::number(picture.size.width()), QString::number(picture.size.height()), attributes) +
               content.trimmed();
    }

    static QString ornament(int width, int height, const std::function<void(QPainter&, const QRectF&)>& paint) {
        return svg({QSizeF(width, height), {}, [&](QPainter& painter) { paint(painter, QRectF(0, 0, width, height)); }},
                   QString(R"(width="%1" height="%2" aria-hidden="true")").arg(width).arg(height));
    }

    QString mark(Tone tone, int size) const {
        return ornament(size, size,
                        [&](QPainter& painter, const QRectF& rect) { paintToneMark(painter, rect, tone, m_palette); });
    }

    QString gauge(const Gauge& bar) const {
        return ornament(140, 12,
                        [&](QPainter& painter, const QRectF& rect) { paintGauge(painter, rect, bar, m_palette); });
    }

    QPalette m_palette = lightPalette();
};

QString logoElement(const QByteArray& logo) {
    QBuffer png;
    if (!logoImage(logo).save(&png, "PNG"))
        return {};
    return "<img alt=\"\" src=\"data:image/png;base64," + png.data().toBase64() + "\">";
}

} // namespace

QByteArray htmlReport(const Report& report, const ReportOptions& options) {
    const HtmlWriter writer;
    const QString title = reportTitle(report.run->project, options);
    QString html = "<!DOCTYPE html>\n<html lang=\"" + currentLanguage() + "\">\n<head>\n<meta charset=\"utf-8\">\n";
    html += "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n" + element("title", title) +
            writer.style() + "</head>\n<body>\n<header><div>" + element("h1", title) +
            element("div", reportByline(*report.run, options), "muted") + "</div>" + logoElement(options.logo) +
            "</header>\n";
    for (const Block& block : reportBlocks(report, options))
        html += std::visit(
            [&](const auto& content) {
                if constexpr (requires { writer.of(content); })
                    return writer.of(content);
                else
                    return writer.of(picturesOf(block, report.run));
            },
            block);
    return (html + "</body>\n</html>\n").toUtf8();
}

} // namespace ridgeline
