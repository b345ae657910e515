#include "core/experiment/TableFit.h"
#include "core/experiment/log/ColumnFit.h"
#include "core/experiment/log/LearnedLog.h"
#include "core/io/table/Import.h"
#include "tests/fuzz/Fuzz.h"
#include "tests/support/Zips.h"

namespace ridgeline::fuzz {
namespace {

QByteArray workbookOf(const QList<QByteArray>& parts) {
    if (parts.size() == 1)
        return zip({{"mimetype", {}}, {"content.xml", parts[0]}});
    return zip({{"xl/workbook.xml", R"(<workbook><sheet name="S" id="1"/></workbook>)"},
                {"xl/_rels/workbook.xml.rels", R"(<Relationship Id="1" Target="sheet.xml"/>)"},
                {"xl/sheet.xml", parts[0]},
                {"xl/styles.xml", parts[1]},
                {"xl/sharedStrings.xml", parts.value(2, "<sst/>")}});
}

void unlessRefused(const std::function<void(Problems&)>& task) {
    try {
        Problems notes;
        task(notes);
    } catch (const InputError&) {
        return;
    }
}

void useTable(const DataTable& data) {
    const int last = data.columnCount() - 1;
    for (int column = 0; column <= last; ++column)
        unlessRefused([&](Problems& notes) {
            if (data.values(column, notes).size() != data.rowCount())
                throw std::logic_error("a column loses rows");
        });
    unlessRefused([&](Problems& notes) { importTable(data, {}, {}, notes); });
    unlessRefused([&](Problems& notes) { fitColumn(data, {.takesIntervals = true}, notes); });
    unlessRefused([&](Problems& notes) { learnFromLog(data, guessLogColumns(data), RatePeriod::Detect, {}, notes); });
    unlessRefused([&](Problems&) { trustIn(fitTable(data, {last, {0}})); });
}

} // namespace

void table(const QByteArray& bytes) {
    unlessRefused([&](Problems&) {
        useTable(DataTable::fromBytes(bytes.startsWith('<') ? workbookOf(bytes.split('\f')) : bytes, "fuzz"));
    });
}

} // namespace ridgeline::fuzz
