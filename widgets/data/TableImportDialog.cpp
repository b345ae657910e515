#include "widgets/data/TableImportDialog.h"

#include "core/base/Text.h"
#include "core/edit/TableEdits.h"
#include "core/io/table/Import.h"
#include "core/project/Fields.h"
#include "widgets/document/Document.h"

#include <QDateTimeEdit>
#include <QLineEdit>
#include <cmath>

namespace ridgeline {

std::optional<Table> TableImportDialog::import(QWidget* parent, const Project& project) {
    TableImportDialog dialog(project, parent);
    return dialog.exec() == Accepted ? std::optional(dialog.imported()) : std::nullopt;
}

void TableImportDialog::importInto(QWidget* parent, Document& document) {
    const std::optional<Table> chosen = import(parent, document.project());
    if (!chosen)
        return;
    document.edit(Tr::tr("Add the table '%1'").arg(chosen->name),
                  [&](Project& project) { addTable(project, *chosen); });
    emit document.placeRequested(itemPlace("tables", document.project().tables.size() - 1));
}

TableImportDialog::TableImportDialog(Project project, QWidget* parent)
    : TableDialog(Tr::tr("Import a table"),
                  Tr::tr("A table can hold arrival times, arrival rates, measured values or a grid of results. It is "
                         "kept inside the project."),
                  parent),
      m_project(std::move(project)), m_name(new QLineEdit), m_origin(new QDateTimeEdit), m_summary(headingLabel()),
      m_preview(new TextTableView(Tr::tr("The imported table"))) {
    addControl(form(), Tr::tr("Name"), m_name, Tr::tr("What the model calls this table."));
    m_columns =
        addChecklist(form(), Tr::tr("Columns"), Tr::tr("Drag to change their order. A timetable has its times first."));
    m_columns->setDragDropMode(QAbstractItemView::InternalMove);
    m_skipsGaps = addSwitch(form(), Tr::tr("Leave out rows with gaps"),
                            Tr::tr("Rows with an empty cell, or a mark such as n/a."));
    m_sorts = addSwitch(form(), Tr::tr("Sort by the first column"), Tr::tr("The times of a timetable must rise."));
    m_timeUnit = addTimeUnit(form(), timeUnitOf(m_project));
    m_hasOrigin = new QCheckBox(Tr::tr("Time 0 is"));
    m_hasOrigin->setToolTip(plainToolTip(Tr::tr("Otherwise it is the midnight before the earliest date.")));
    m_origin->setAccessibleName(m_hasOrigin->text());
    m_origin->setTimeSpec(Qt::UTC);
    m_origin->setDisplayFormat("yyyy-MM-dd HH:mm");

    form()->addRow(m_hasOrigin, m_origin);

    refreshOn({m_columns, m_skipsGaps, m_sorts, m_timeUnit, m_hasOrigin});
    connect(m_origin, &QDateTimeEdit::dateTimeChanged, this, &TableImportDialog::refresh);
    connect(m_name, &QLineEdit::editingFinished, this, [this] { m_name->setText(imported().name); });

    setResultView(vbox({m_summary, m_preview}), Tr::tr("Import"));
    TableImportDialog::refresh();
}

Table TableImportDialog::imported() const {
    Table result = m_imported;
    result.name = freeTableName(m_project, m_name->text().trimmed().isEmpty() ? Tr::tr("Data") : m_name->text());
    return result;
}

void TableImportDialog::chooseColumns() {
    m_name->setText(fileTitle());
    m_name->setText(imported().name);
    fillChecklist(m_columns, table()->headings(), importableColumns(*table(), m_project.factors));

    const QSignalBlocker blocker(m_origin);
    m_origin->setDate(QDate::currentDate());
    for (int column = table()->columnCount() - 1; column >= 0; --column)
        if (const CellValue first = readCell(table()->text(0, column)); first.kind == CellValue::Kind::Date)
            m_origin->setDate(
                QDateTime::fromSecsSinceEpoch(std::llround(std::fmin(first.first, first.second)), Qt::UTC).date());
}

void TableImportDialog::refresh() {
    ImportOptions options{checkedItems(m_columns), columnOptions(m_timeUnit), m_sorts->isChecked()};
    options.meaning.skipsGaps = m_skipsGaps->isChecked();
    const auto has = [&](const auto& isSo) { return table() && std::ranges::any_of(options.columns, isSo); };
    const bool hasDates = has([this](int column) { return table()->kind(column) == DataTable::Kind::Date; }) ||
                          options.meaning.readsDayNumbers || options.meaning.joinsDateAndTime;
    options.meaning.isUnitChosen = hasDates || has([this](int column) {
                                       return table()->kind(column) == DataTable::Kind::Clock ||
                                              !timeUnitInHeading(table()->heading(column)).isEmpty();
                                   });
    form()->setRowVisible(m_timeUnit, options.meaning.isUnitChosen);
    form()->setRowVisible(m_origin, hasDates);
    m_origin->setEnabled(m_hasOrigin->isChecked());
    if (m_hasOrigin->isChecked())
        options.meaning.origin = static_cast<double>(m_origin->dateTime().toSecsSinceEpoch());

    compute(
        [options, factors = m_project.factors](const DataTable& data, Problems& notes) {
            if (options.columns.empty())
                throw InputError({}, Tr::tr("Choose at least one column of numbers, dates or times."));
            return importTable(data, options, factors, notes);
        },
        [this](Table result) {
            m_imported = std::move(result);
            const Cells cells = m_imported.rows;
            m_summary->setText(Tr::tr("Rows to import: %1").arg(cells.rowCount()));
            m_preview->setContent(
                {m_imported.columns, static_cast<int>(cells.rowCount()), [cells](int row, int column) {
                     return cells.word(row, column).isEmpty() ? formatNumber(cells.at(row, column), 10)
                                                              : cells.word(row, column);
                 }});
        });
}

} // namespace ridgeline
