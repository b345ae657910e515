#include "core/base/Text.h"
#include "core/io/table/CellValue.h"
#include "core/io/table/Spreadsheet.h"
#include "core/io/table/TimeUnits.h"

#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <cmath>

// Office Open XML, as in ECMA-376 part 1, section 18.
namespace ridgeline {
namespace {

enum class CellFormat { Number, Date, Clock };

CellFormat builtInFormat(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))
        return CellFormat::Clock;
    const bool isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return isDate ? CellFormat::Date : CellFormat::Number;
}

CellFormat customFormat(QString code) {
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general)");
    code = code.left(255).toLower().remove(literals);
    if (code.contains(u'y') || code.contains(u'd'))
        return CellFormat::Date;
    if (code.contains(u'h') || code.contains(u's') || code.contains("[m"))
        return CellFormat::Clock;
    // Without hours or seconds beside it, m is the month.
    return code.contains(u'm') && !code.contains(u'0') && !code.contains(u'#') ? CellFormat::Date : CellFormat::Number;
}

/// From `BC12`; -1 where there are no letters.
int columnOf(QStringView reference) {
    int column = 0;
    for (const QChar letter : reference.left(4))
        if (letter >= u'A' && letter <= u'Z')
            column = 26 * column + (letter.unicode() - 'A' + 1);
    return column - 1;
}

/// What XML cannot hold is written as `_x0007_`.
QString unescaped(QString text) {
    for (qsizetype at = 0; (at = text.indexOf(u"_x", at)) >= 0 && at + 6 < text.size(); ++at)
        if (bool isCode = false; text[at + 6] == u'_')
            if (const ushort code = QStringView(text).sliced(at + 2, 4).toUShort(&isCode, 16); isCode)
                text.replace(at, 7, QChar(code));
    return text.remove(u'\r');
}

class XlsxReader : public Spreadsheet {
public:
    XlsxReader(const XmlParts& parts, const QString& source) : m_parts(parts) {
        grid.source = source;
        const QString workbook = partOfType(relationshipsOf({}), "officeDocument", "xl/workbook.xml");
        const std::vector<Relationship> relationships = relationshipsOf(workbook);
        readSheetList(workbook, relationships);
        if (m_sheets.isEmpty())
            throw InputError(source,
                             Tr::tr("This archive is not an XLSX or ODS workbook. Save the table as XLSX or CSV."));
        readFormats(partOfType(relationships, "styles", "xl/styles.xml"));
        readSharedStrings(partOfType(relationships, "sharedStrings", "xl/sharedStrings.xml"));
    }

private:
    struct Relationship {
        QString id, type, part;
    };

    /// Of the package, for no part.
    std::vector<Relationship> relationshipsOf(const QString& part) const {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        std::vector<Relationship> all;
        m_parts.forEachElement(folder + "_rels/" + part.mid(folder.size()) + ".rels", [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            const QString target = attributes.value("Target").toString().replace(u'\\', u'/');
            all.push_back({attributes.value("Id").toString(), attributes.value("Type").toString().section(u'/', -1),
                           target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath(folder + target)});
        });
        return all;
    }

    static QString partOfType(const std::vector<Relationship>& all, const QString& type, const QString& usual) {
        const auto found = std::ranges::find(all, type, &Relationship::type);
        return found == all.end() ? usual : found->part;
    }

    void readSheetList(const QString& workbook, const std::vector<Relationship>& relationships) {
        QHash<QString, QString> parts;
        for (const Relationship& each : relationships)
            parts.insert(each.id, each.part);
        m_parts.forEachElement(workbook, [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            if (attributes.value("date1904") == u"1" || attributes.value("date1904") == u"true")
                m_dayZero = QDate(1904, 1, 1);
            if (xml.name() != u"sheet")
                return;
            for (const QXmlStreamAttribute& attribute : attributes)
                if (attribute.name() == u"id") {
                    grid.sheets << unescaped(attributes.value("name").toString());
                    m_sheets << parts.take(attribute.value().toString());
                    isHidden.push_back(attributes.value("state").contains(u"hidden", Qt::CaseInsensitive));
                }
        });
    }

    void readFormats(const QString& part) {
        QHash<int, CellFormat> custom;
        m_parts.forEachElement(part, [&](QXmlStreamReader& xml) {
            const auto id = [&] { return xml.attributes().value("numFmtId").toInt(); };
            if (xml.name() == u"numFmt")
                custom.insert(id(), customFormat(xml.attributes().value("formatCode").toString()));
            else if (xml.name() == u"cellXfs")
                for (; xml.readNextStartElement(); xml.skipCurrentElement())
                    m_formats.push_back(custom.value(id(), builtInFormat(id())));
        });
    }

    /// Appends the runs of a rich text, without their phonetic hints.
    void appendText(QXmlStreamReader& xml) {
        for (int depth = 1; depth > 0 && !xml.hasError();) {
            if (!xml.readNextStartElement())
                --depth;
            else if (xml.name() == u"t")
                grid.characters += unescaped(xml.readElementText());
            else if (xml.name() == u"r")
                ++depth;
            else
                xml.skipCurrentElement();
        }
    }

    void readSharedStrings(const QString& part) {
        m_parts.forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() != u"si")
                return;
            const qsizetype begin = grid.characters.size();
            appendText(xml);
            const QStringView text = QStringView(grid.characters).sliced(begin).trimmed();
            m_shared.emplace_back(text.isEmpty() ? 0 : text.data() - grid.characters.constData(), text.size());
        });
    }

    /// A count of days, in the spelling of a text file. Empty where it is no date or time.
    QString timeText(double days, CellFormat format) const {
        if (format == CellFormat::Number || !(days >= 0 && days < 2.9e6))
            return {};
        const qint64 milliseconds = std::llround(days * 86'400'000);
        // A date that is only shown as a time of day is still a date: no duration lasts for decades.
        if (format == CellFormat::Clock && days < 10'000)
            return clockText(milliseconds);
        return m_dayZero.addDays(milliseconds / 86'400'000).toString(Qt::ISODate) + u' ' +
               clockText(milliseconds % 86'400'000);
    }

    /// The Strict format writes ISO 8601, and a duration may be a date just after day zero.
    QString strictTimeText(const QString& text, CellFormat format) const {
        const CellValue value = readCell(text);
        const double dayZero = static_cast<double>(QDate(1970, 1, 1).daysTo(m_dayZero));
        const double days = value.first / secondsInDay - (value.kind == CellValue::Kind::Date ? dayZero : 0);
        const bool isDuration = value.kind == CellValue::Kind::Clock ||
                                (value.kind == CellValue::Kind::Date && format == CellFormat::Clock);
        const QString duration = isDuration && value.sign == 0 ? timeText(days, CellFormat::Clock) : QString();
        return duration.isEmpty() ? text : duration;
    }

    void addCell(QXmlStreamReader& xml, const QXmlStreamAttributes& attributes, int column, const QString& part) {
        const qsizetype begin = grid.characters.size();
        QString value;
        bool hasFormula = false;
        while (xml.readNextStartElement()) {
            hasFormula = hasFormula || xml.name() == u"f";
            if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"is")
                appendText(xml);
            else
                xml.skipCurrentElement();
        }
        const QStringView type = attributes.value(QLatin1String("t"));
        if (type == u"s" && !value.isEmpty()) {
            bool isIndex = false;
            const std::size_t index = value.toULongLong(&isIndex);
            if (!isIndex || index >= m_shared.size())
                m_parts.fail(part);
            grid.addCell(m_shared[index].first, m_shared[index].second, column);
            return;
        }
        bool isNumber = type.isEmpty() || type == u"n" || type == u"b";
        const std::size_t style = attributes.value(QLatin1String("s")).toUInt();
        if (isNumber && value.isEmpty() && hasFormula) {
            value = Tr::tr("(a formula that was never calculated)");
        } else if (isNumber && !value.isEmpty() && style < m_formats.size() && m_formats[style] != CellFormat::Number) {
            if (const QString time = timeText(value.toDouble(&isNumber), m_formats[style]); isNumber && !time.isEmpty())
                value = time;
        } else if (type == u"d") {
            value = strictTimeText(value, style < m_formats.size() ? m_formats[style] : CellFormat::Date);
        } else if (type == u"str") {
            value = unescaped(value);
        }
        grid.characters += value;
        grid.addCell(begin, grid.characters.size() - begin, column, isNumber);
    }

    void readSheet(qsizetype index) override {
        const QString& part = m_sheets[index];
        int line = 0;
        m_parts.forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() != u"row")
                return;
            line = std::max(line + 1, std::min(xml.attributes().value("r").toInt(), 1 << 30));
            for (int column = -1; xml.readNextStartElement();) {
                const QXmlStreamAttributes attributes = xml.attributes();
                const int given = columnOf(attributes.value(QLatin1String("r")));
                if (given >= 0 && given <= column)
                    m_parts.fail(part);
                column = std::max(column + 1, given);
                addCell(xml, attributes, column, part);
            }
            grid.endRow(line, 0, !grid.rows.empty() && line > grid.rows.back().line + 1);
        });
    }

    const XmlParts& m_parts;
    /// Their parts.
    QStringList m_sheets;
    std::vector<CellFormat> m_formats;
    /// Where each shared string starts in the grid's characters, and its length.
    std::vector<std::pair<qsizetype, qsizetype>> m_shared;
    QDate m_dayZero{1899, 12, 30};
};

} // namespace

CellGrid readXlsx(const XmlParts& parts, const QString& source, const QString& sheet) {
    return XlsxReader(parts, source).read(sheet);
}

} // namespace ridgeline
