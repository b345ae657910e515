#pragma once

#include "core/io/table/CellGrid.h"

#include <QXmlStreamReader>
#include <functional>
#include <map>

/// What the readers of XLSX and ODS share. Each function throws InputError.
namespace ridgeline {

/// The XML parts of an archive. Their names count in any letter case, and with either slash.
class XmlParts {
public:
    XmlParts(const QByteArray& bytes, const QString& source);

    bool contains(const QString& part) const;
    /// Calls `visit` at the start of each element of a part, if the part is there.
    void forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit) const;
    [[noreturn]] void fail(const QString& part) const;

private:
    QString m_source;
    std::map<QString, QByteArray> m_parts;
};

/// A workbook's sheets, of which one is read into `grid`.
class Spreadsheet {
public:
    virtual ~Spreadsheet() = default;
    /// The sheet that is `wanted`, or else the first visible one with rows of values.
    CellGrid read(const QString& wanted) &&;

protected:
    /// Adds its cells and rows to `grid`.
    virtual void readSheet(qsizetype index) = 0;

    CellGrid grid;
    /// For each of `grid.sheets`.
    std::vector<bool> isHidden;
};

CellGrid readXlsx(const XmlParts& parts, const QString& source, const QString& sheet);
CellGrid readOds(const XmlParts& parts, const QString& source, const QString& sheet);

/// In the spelling of a text file, as `36:30:00.250`.
QString clockText(qint64 milliseconds);

} // namespace ridgeline
