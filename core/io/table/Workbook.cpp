#include "core/base/Text.h"
#include "core/io/Zip.h"
#include "core/io/table/CellGrid.h"
#include "core/io/table/CellValue.h"

#include <QBuffer>
#include <QDateTime>
#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>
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
    return code.contains(u'h') || code.contains(u's') ? CellFormat::Clock : CellFormat::Number;
}

/// From `BC12`; -1 where there are no letters.
int columnOf(QStringView reference) {
    int column = 0;
    for (const QChar letter : reference.left(4))
        if (letter >= u'A' && letter <= u'Z')
            column = 26 * column + (letter.unicode() - 'A' + 1);
    return column - 1;
}

class Workbook {
public:
    Workbook(const QByteArray& bytes, const QString& source) : m_entries(unzip(bytes, source)) {
        m_grid.source = source;
        if (!m_entries.contains("xl/workbook.xml"))
            throw InputError(source, Tr::tr("This archive is not an XLSX workbook. Save the table as XLSX or CSV."));
        readSheetList();
        readFormats();
        readSharedStrings();
    }

    CellGrid read(const QString& wanted) && {
        // A cover sheet may hold a date or two.
        constexpr std::size_t enoughRows = 3;
        std::size_t mostRows = 0;
        for (const SheetPart& sheet : m_sheets) {
            if (wanted.isEmpty() ? sheet.isHidden : sheet.name.compare(wanted, Qt::CaseInsensitive) != 0)
                continue;
            auto cells = std::exchange(m_grid.cells, {});
            auto rows = std::exchange(m_grid.rows, {});
            readSheet(sheet.part);
            if (const std::size_t count = rowsWithValues(enoughRows); count > mostRows || rows.empty()) {
                mostRows = count;
                m_grid.sheet = sheet.name;
            } else {
                m_grid.cells = std::move(cells);
                m_grid.rows = std::move(rows);
            }
            if (mostRows == enoughRows)
                break;
        }
        if (m_grid.sheet.isEmpty() && !wanted.isEmpty())
            throw InputError(
                m_grid.source,
                Tr::tr("There is no sheet '%1'. The sheets are: %2.").arg(wanted, m_grid.sheets.join(", ")));
        if (wanted.isEmpty() && m_sheets.size() > 1)
            m_grid.notes.push_back({m_grid.source,
                                    Tr::tr("Only the sheet '%1' was read. The sheets are: %2.")
                                        .arg(m_grid.sheet, m_grid.sheets.join(", ")),
                                    true});
        return std::move(m_grid);
    }

private:
    struct SheetPart {
        QString name, part;
        bool isHidden;
    };

    std::size_t rowsWithValues(std::size_t most) const {
        const auto isValue = [this](const CellGrid::Cell& cell) { return readCell(m_grid.text(cell)).isValue(); };
        std::size_t count = 0;
        for (auto row = m_grid.rows.begin(); row != m_grid.rows.end() && count < most; ++row)
            count += std::ranges::any_of(m_grid.cellsOf(*row), isValue) ? 1 : 0;
        return count;
    }

    [[noreturn]] void fail(const QString& part) const {
        throw InputError(m_grid.source, Tr::tr("The workbook is damaged in its part '%1'.").arg(part));
    }

    /// Calls `visit` at the start of each element of a part, if the part is there.
    template <class Visit> void forEachElement(const QString& part, Visit visit) const {
        const auto entry = m_entries.find(part);
        if (entry == m_entries.end())
            return;
        // Given all the bytes at once, the reader would decode them all at once.
        QBuffer stream;
        stream.setData(entry->second);
        stream.open(QIODevice::ReadOnly);
        QXmlStreamReader xml(&stream);
        while (!xml.atEnd()) {
            // No workbook has a document type, and its entities could expand without bound.
            if (xml.readNext() == QXmlStreamReader::DTD)
                fail(part);
            if (xml.isStartElement())
                visit(xml);
        }
        if (xml.hasError())
            fail(part);
    }

    void readSheetList() {
        QHash<QString, QString> parts;
        forEachElement("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString target = xml.attributes().value("Target").toString();
            parts.insert(xml.attributes().value("Id").toString(),
                         target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath("xl/" + target));
        });
        forEachElement("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            const QXmlStreamAttributes attributes = xml.attributes();
            if (attributes.value("date1904") == u"1" || attributes.value("date1904") == u"true")
                m_dayZero = QDate(1904, 1, 1);
            if (xml.name() != u"sheet")
                return;
            for (const QXmlStreamAttribute& attribute : attributes)
                if (attribute.name() == u"id") {
                    m_grid.sheets << attributes.value("name").toString();
                    m_sheets.push_back({m_grid.sheets.back(), parts.take(attribute.value().toString()),
                                        attributes.value("state").contains(u"hidden", Qt::CaseInsensitive)});
                }
        });
    }

    void readFormats() {
        QHash<int, CellFormat> custom;
        forEachElement("xl/styles.xml", [&](QXmlStreamReader& xml) {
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
                m_grid.characters += xml.readElementText().remove(QLatin1String("_x000D_"));
            else if (xml.name() == u"r")
                ++depth;
            else
                xml.skipCurrentElement();
        }
    }

    void readSharedStrings() {
        forEachElement("xl/sharedStrings.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() != u"si")
                return;
            const qsizetype begin = m_grid.characters.size();
            appendText(xml);
            const QStringView text = QStringView(m_grid.characters).sliced(begin).trimmed();
            m_shared.emplace_back(text.isEmpty() ? 0 : text.data() - m_grid.characters.constData(), text.size());
        });
    }

    /// A count of days, in the spelling of a text file. Empty where it is no date or time.
    QString timeText(double days, CellFormat format) const {
        if (format == CellFormat::Number || !(days >= 0 && days < 2.9e6))
            return {};
        const qint64 milliseconds = std::llround(days * 86'400'000);
        const QTime time = QTime::fromMSecsSinceStartOfDay(static_cast<int>(milliseconds % 86'400'000));
        // A date that is only shown as a time of day is still a date: no duration lasts for decades.
        const QString clock = time.toString(Qt::ISODateWithMs).left(time.msec() == 0 ? 8 : 12);
        if (format == CellFormat::Clock && days < 10'000)
            return QString::number(milliseconds / 3'600'000) + clock.mid(2);
        return m_dayZero.addDays(milliseconds / 86'400'000).toString(Qt::ISODate) + u' ' + clock;
    }

    void addCell(QXmlStreamReader& xml, const QXmlStreamAttributes& attributes, int column, const QString& part) {
        const qsizetype begin = m_grid.characters.size();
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
                fail(part);
            m_grid.addCell(m_shared[index].first, m_shared[index].second, column);
            return;
        }
        bool isNumber = type.isEmpty() || type == u"n" || type == u"b";
        const std::size_t style = attributes.value(QLatin1String("s")).toUInt();
        if (isNumber && value.isEmpty() && hasFormula) {
            value = Tr::tr("(a formula that was never calculated)");
        } else if (isNumber && !value.isEmpty() && style < m_formats.size() && m_formats[style] != CellFormat::Number) {
            if (const QString time = timeText(value.toDouble(&isNumber), m_formats[style]); isNumber && !time.isEmpty())
                value = time;
        }
        m_grid.characters += value;
        m_grid.addCell(begin, m_grid.characters.size() - begin, column, isNumber);
    }

    void readSheet(const QString& part) {
        int line = 0;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() != u"row")
                return;
            line = std::max(line + 1, std::min(xml.attributes().value("r").toInt(), 1 << 30));
            for (int column = -1; xml.readNextStartElement();) {
                const QXmlStreamAttributes attributes = xml.attributes();
                const int given = columnOf(attributes.value(QLatin1String("r")));
                if (given >= 0 && given <= column)
                    fail(part);
                column = std::max(column + 1, given);
                addCell(xml, attributes, column, part);
            }
            m_grid.endRow(line, 0, !m_grid.rows.empty() && line > m_grid.rows.back().line + 1);
        });
    }

    ZipEntries m_entries;
    CellGrid m_grid;
    std::vector<SheetPart> m_sheets;
    std::vector<CellFormat> m_formats;
    /// Where each shared string starts in the grid's characters, and its length.
    std::vector<std::pair<qsizetype, qsizetype>> m_shared;
    QDate m_dayZero{1899, 12, 30};
};

} // namespace

CellGrid readWorkbook(const QByteArray& bytes, const QString& source, const QString& sheet) {
    return Workbook(bytes, source).read(sheet);
}

} // namespace ridgeline
