#include "widgets/canvas/tables/TablesEditor.h"

#include "core/edit/Rename.h"
#include "core/edit/TableEdits.h"
#include "core/project/Fields.h"
#include "widgets/canvas/tables/CellModel.h"
#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Tables.h"
#include "widgets/data/TableImportDialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QInputDialog>
#include <QMenu>

namespace ridgeline {

TablesEditor::TablesEditor(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_cells(new CellModel(document, this)),
      m_tables(narrowCombo(Tr::tr("Table"), 0)), m_grid(new CopyableTable),
      m_empty(hintLabel(Tr::tr("Tables hold timetables, arrival rates, measured values to draw from, and grids of "
                               "results. Make a new one, or import a CSV or Excel file."))) {
    m_grid->setAccessibleName(Tr::tr("Cells"));
    m_grid->setModel(m_cells);
    m_grid->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                            QAbstractItemView::AnyKeyPressed);
    m_grid->verticalHeader()->show();
    m_grid->horizontalHeader()->setStretchLastSection(false);
    QAction* paste = m_grid->addAction(Tr::tr("Paste"), QKeySequence::Paste, this, [this] {
        if (const QModelIndex current = m_grid->currentIndex(); m_cells->rowCount() > 0)
            m_cells->setText(current.isValid() ? current : m_cells->index(0, 0), QGuiApplication::clipboard()->text());
    });
    paste->setShortcutContext(Qt::WidgetShortcut);

    setLayout(vbox({makeTableRow(), {m_grid, 1}, {m_empty, 1}, makeCellRow()}));
    m_needingTable << m_grid;

    connect(m_grid->horizontalHeader(), &QHeaderView::sectionDoubleClicked, this, &TablesEditor::renameColumn);
    connect(m_cells, &CellModel::refused, this, &TablesEditor::said);
    connect(m_tables, &QComboBox::currentIndexChanged, this, &TablesEditor::follow);
    connect(&document, &Document::changed, this, &TablesEditor::follow);
    follow();
}

QLayout* TablesEditor::makeTableRow() {
    auto* fresh = new QPushButton(Tr::tr("New"));
    auto* menu = new QMenu(fresh);
    for (const auto& [use, text] :
         {std::pair(TableUse::Timetable, Tr::tr("Timetable")), std::pair(TableUse::Rates, Tr::tr("Arrival rates")),
          std::pair(TableUse::Routes, Tr::tr("Routes")), std::pair(TableUse::Distances, Tr::tr("Distances")),
          std::pair(TableUse::Values, Tr::tr("Measured values")), std::pair(TableUse::Grid, Tr::tr("Grid of results"))})
        menu->addAction(text, this, [this, which = use] { add(blankTable(m_document.project(), which)); });
    fresh->setMenu(menu);
    QPushButton* import = pushButton(Tr::tr("Import…"), this, [this] {
        if (const std::optional<Table> table = TableImportDialog::import(this, m_document.project()))
            add(*table);
    });
    QPushButton* remove = pushButton(Tr::tr("Delete table"), this, [this] {
        m_document.edit(Tr::tr("Delete table"), [this](Project& project) {
            project.tables.erase(project.tables.begin() + m_tables->currentIndex());
        });
    });
    m_useAsModel = pushButton(Tr::tr("Use as the model"), this, [this] {
        m_document.edit(Tr::tr("Use as the model"), [this](Project& project) {
            project.model.table = project.tables[m_tables->currentIndex()].name;
        });
    });
    m_needingTable << remove;

    return hbox({{m_tables, 1}, m_useAsModel, fresh, import, remove});
}

QLayout* TablesEditor::makeCellRow() {
    auto* row = new QHBoxLayout;
    const auto button = [&](const QString& text, const std::function<void()>& run) {
        QPushButton* made = pushButton(text, this, run);
        row->addWidget(made);
        m_needingTable << made;
        return made;
    };
    m_addColumn =
        button({}, [this] { m_cells->edit(m_addColumn->text(), m_cells->places().isEmpty() ? addColumn : addPlace); });
    button(Tr::tr("Rename column…"), [this] { renameColumn(std::max(0, m_grid->currentIndex().column())); });
    button(Tr::tr("Delete columns"), [this] { removeSelected(Qt::Horizontal); });
    button(Tr::tr("Delete rows"), [this] { removeSelected(Qt::Vertical); });
    row->addStretch();
    return row;
}

void TablesEditor::showTable(std::size_t index) {
    if (std::cmp_less(index, m_tables->count()))
        m_tables->setCurrentIndex(static_cast<int>(index));
}

QString TablesEditor::place() const {
    return m_tables->count() == 0 ? QStringLiteral("tables") : itemPlace("tables", m_tables->currentIndex());
}

void TablesEditor::follow() {
    const Project& project = m_document.project();
    const int current = std::min(std::max(0, m_tables->currentIndex()), static_cast<int>(project.tables.size()) - 1);
    {
        const QSignalBlocker quiet(m_tables);
        m_tables->clear();
        for (const Table& table : project.tables)
            m_tables->addItem(table.title());
        m_tables->setCurrentIndex(current);
    }
    m_cells->setTable(std::max(0, current));
    m_addColumn->setText(m_cells->places().isEmpty() ? Tr::tr("Add column") : Tr::tr("Add a place"));
    m_tables->setEnabled(current >= 0);
    m_empty->setVisible(current < 0);
    for (QWidget* widget : std::as_const(m_needingTable))
        widget->setVisible(current >= 0);
    m_useAsModel->setVisible(current >= 0 && project.model.kind == ModelKind::Table &&
                             project.model.table != project.tables[current].name);
    emit placeChanged();
}

void TablesEditor::add(const Table& table) {
    std::size_t index = 0;
    m_document.edit(Tr::tr("Add a table"), [&](Project& project) { index = addTable(project, table); });
    showTable(index);
    m_grid->setFocus();
}

void TablesEditor::renameColumn(int column) {
    bool isAccepted = false;
    const QString name =
        QInputDialog::getText(this, Tr::tr("Rename column"), Tr::tr("Name"), QLineEdit::Normal,
                              m_cells->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString(), &isAccepted);
    try {
        if (isAccepted)
            m_document.edit(Tr::tr("Rename column"), [&](Project& project) {
                renameAt(project, itemPlace(place() + ".columns", column), name.trimmed());
            });
    } catch (const InputError& error) {
        emit said(error.problems().front().message);
    }
}

void TablesEditor::removeSelected(Qt::Orientation orientation) {
    QSet<qsizetype> rows, columns;
    for (const QModelIndex& index : m_grid->selectionModel()->selectedIndexes())
        orientation == Qt::Vertical ? rows << index.row() : columns << index.column();
    if (rows.isEmpty() && columns.isEmpty())
        emit said(Tr::tr("Select some cells first."));
    m_cells->edit(orientation == Qt::Vertical ? Tr::tr("Delete rows") : Tr::tr("Delete columns"),
                  [&](Table& table) { removeCells(table, rows, columns); });
}

} // namespace ridgeline
