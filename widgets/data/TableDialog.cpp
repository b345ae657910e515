#include "widgets/data/TableDialog.h"

#include "core/base/Text.h"
#include "core/io/Files.h"
#include "core/io/table/TimeUnits.h"
#include "widgets/common/Theme.h"

#include <QApplication>
#include <QClipboard>
#include <QDragEnterEvent>
#include <QFileDialog>
#include <QGroupBox>
#include <QMimeData>
#include <QStackedWidget>

namespace ridgeline {
namespace {

enum ViewPage { HintPage, CellsPage, ResultPage };
constexpr int lastOfferedHeaderLine = 50;

QString droppedFile(const QMimeData* data) {
    return data && data->hasUrls() ? data->urls().value(0).toLocalFile() : QString();
}

} // namespace

TableDialog::TableDialog(const QString& title, const QString& hint, QWidget* parent)
    : QDialog(parent), m_error(plainLabel()), m_notes(mutedLabel()),
      m_cells(new TextTableView(Tr::tr("The file's cells"))), m_views(new QStackedWidget),
      m_buttons(dialogButtons(this)) {
    setWindowTitle(title);
    setAcceptDrops(true);
    m_error->setObjectName("error");
    setTextTone(m_error, errorColor(palette()));
    m_views->addWidget(
        hintLabel(hint + "\n\n" +
                  Tr::tr("Open a CSV, TSV, XLSX or ODS file, drop one here, or paste cells from a spreadsheet.")));
    m_views->addWidget(m_cells);

    auto* layout = new QGridLayout(this);
    layout->addWidget(makeSidePanel(), 0, 0, 3, 1);
    layout->addWidget(m_error, 0, 1, 1, 2);
    layout->addWidget(m_views, 1, 1, 1, 2);
    layout->addWidget(m_notes, 2, 1);
    layout->addWidget(m_buttons, 2, 2, Qt::AlignBottom);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 1);
    m_error->hide();

    connect(&m_job, &BackgroundJob::failed, this, [this](const QString& message) { showRemarks({{}, message}); });
    resize(1100, 660);
}

QWidget* TableDialog::makeSidePanel() {
    QPushButton* open = pushButton(Tr::tr("Open…"), this, [this] {
        const QString path =
            QFileDialog::getOpenFileName(this, Tr::tr("Open a table"), {},
                                         Tr::tr("Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.ods);;All files (*)"));
        if (!path.isEmpty())
            openFile(path);
    });
    QPushButton* pasteButton = pushButton(Tr::tr("Paste"), this, &TableDialog::paste);
    open->setAutoDefault(false);
    pasteButton->setAutoDefault(false);
    m_source = mutedLabel();
    m_source->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    m_form = new QFormLayout;
    QWidget* task = holding(m_form);
    task->setEnabled(false);

    auto* reading = new QGroupBox(Tr::tr("How to read it"));
    m_readForm = new QFormLayout(reading);
    const QString detected = Tr::tr("Detect");
    m_sheet = addChoice(m_readForm, Tr::tr("Sheet"), {}, Tr::tr("The sheet of the workbook that holds the table."));
    m_readForm->setRowVisible(m_sheet, false);
    m_separator = addChoice(
        m_readForm, Tr::tr("Separator"),
        {detected, Tr::tr("Comma"), Tr::tr("Semicolon"), Tr::tr("Tab"), Tr::tr("Spaces"), Tr::tr("One column")},
        Tr::tr("What parts the cells of a line."));
    m_decimalMark = addChoice(m_readForm, Tr::tr("Decimal mark"), {detected, "1,234.5", "1.234,5"},
                              Tr::tr("Settles whether 1,234 is a little over one or over a thousand."));
    m_dateOrder = addChoice(m_readForm, Tr::tr("Dates"), {detected, Tr::tr("Day first"), Tr::tr("Month first")},
                            Tr::tr("Settles whether 03/04/2026 is in April or in March."));
    QStringList lines{detected, Tr::tr("No headings")};
    for (int line = 1; line <= lastOfferedHeaderLine; ++line)
        lines << Tr::tr("Line %1").arg(line);
    m_headerLine = addChoice(m_readForm, Tr::tr("Headings"), lines,
                             Tr::tr("Where the columns' names are. Lines above them are left out."));
    addMeaningControls();
    m_showsCells = addSwitch(m_readForm, Tr::tr("Show the file's cells"),
                             Tr::tr("The cells as they are written, in place of the result."));
    for (QComboBox* setting : {m_sheet, m_separator, m_decimalMark, m_dateOrder, m_headerLine, m_shortTimes})
        connect(setting, &QComboBox::currentIndexChanged, this, &TableDialog::read);
    connect(m_showsCells, &QCheckBox::toggled, this, [this] { showResult(m_hasResult); });

    QScrollArea* area =
        scrollArea(holding(vbox({hbox({open, pasteButton}), m_source, task, Stretch(), reading}), {0, 0, 6, 0}));
    area->setFixedWidth(fontMetrics().averageCharWidth() * 46);
    return area;
}

void TableDialog::addMeaningControls() {
    const QString detected = Tr::tr("Detect");
    m_shortTimes = addChoice(m_readForm, Tr::tr("Short times"), {detected, "h:mm", "mm:ss"},
                             Tr::tr("Settles whether 02:53 is nearly three hours or three minutes."));
    m_undatedTimes =
        addChoice(m_readForm, Tr::tr("Without dates"), {detected, Tr::tr("One day"), Tr::tr("Days in order")},
                  Tr::tr("Settles whether a time that goes back begins a new day."));
    m_whereColumn = addChoice(m_readForm, Tr::tr("Rows"), {Tr::tr("All rows")},
                              Tr::tr("Takes only the rows with one value in this column."));
    m_whereValue = addChoice(m_readForm, Tr::tr("With the value"), {},
                             Tr::tr("Takes only the rows with one value in this column."));
    m_joins = addSwitch(m_readForm, Tr::tr("Join date and time"),
                        Tr::tr("Adds a column of times to the column of dates before it."));
    m_readsDayNumbers = addSwitch(m_readForm, Tr::tr("Read day numbers as dates"),
                                  Tr::tr("A spreadsheet that lost a date's format shows a number such as 46085.5."));
    m_keepsTotals =
        addSwitch(m_readForm, Tr::tr("Keep rows of totals"), Tr::tr("Take rows that look like totals as data"));
    for (QWidget* control : std::initializer_list<QWidget*>{m_shortTimes, m_undatedTimes, m_whereValue, m_joins})
        m_readForm->setRowVisible(control, false);
    connect(m_whereColumn, &QComboBox::activated, this, &TableDialog::offerValues);
    connect(m_keepsTotals, &QCheckBox::toggled, this, &TableDialog::read);
    refreshOn({m_undatedTimes, m_whereColumn, m_whereValue, m_joins, m_readsDayNumbers});
}

void TableDialog::offerValues() {
    constexpr qsizetype mostOffered = 500;
    const std::optional<int> column = chosenColumn(m_whereColumn);
    QStringList values;
    Problems notes;
    if (column && m_table)
        ColumnReader(*m_table, {}, notes).readNames(*column, values);
    m_whereValue->clear();
    m_whereValue->addItems(values.mid(0, mostOffered));
    m_readForm->setRowVisible(m_whereValue, column.has_value());
}

ColumnOptions TableDialog::columnOptions(const QComboBox* timeUnit) const {
    ColumnOptions options{.isUnitChosen = secondsIn(timeUnit->currentText()).has_value(),
                          .joinsDateAndTime = m_joins->isChecked(),
                          .readsDayNumbers = m_readsDayNumbers->isChecked(),
                          .undatedTimes = static_cast<UndatedTimes>(m_undatedTimes->currentIndex())};
    if (options.isUnitChosen)
        options.timeUnit = timeUnit->currentText();
    if (chosenColumn(m_whereColumn))
        options.where = {{m_whereColumn->currentText(), m_whereValue->currentText()}};
    return options;
}

void TableDialog::offerColumns(QComboBox* choice, const QString& none, std::optional<int> chosen) const {
    choice->clear();
    choice->addItems(QStringList{none} + m_table->headings());
    choice->setCurrentIndex(chosen.value_or(-1) + 1);
}

std::optional<int> TableDialog::chosenColumn(const QComboBox* choice) {
    return choice->currentIndex() > 0 ? std::optional(choice->currentIndex() - 1) : std::nullopt;
}

void TableDialog::setResultView(QLayout* view, const QString& action) {
    if (!action.isEmpty()) {
        m_buttons->setStandardButtons(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        m_buttons->button(QDialogButtonBox::Ok)->setText(action);
    }
    m_views->addWidget(holding(view));
    showResult(false);
}

void TableDialog::openFile(const QString& path) {
    const QFileInfo file(path);
    start([path, name = file.fileName()](
              const ReadOptions& options) { return DataTable::fromBytes(readFile(path), name, options); },
          file.fileName(), file.completeBaseName());
}

void TableDialog::paste() {
    if (const QString path = droppedFile(QApplication::clipboard()->mimeData()); !path.isEmpty())
        return openFile(path);
    const QString source = Tr::tr("Clipboard");
    start([text = QApplication::clipboard()->text(),
           source](const ReadOptions& options) { return DataTable::fromText(text, source, options); },
          source, {});
}

void TableDialog::start(std::function<DataTable(const ReadOptions&)> reader, const QString& source,
                        const QString& fileTitle) {
    // What settled the last table must not decide this one unnoticed.
    m_reader = nullptr;
    m_sheet->clear();
    m_readForm->setRowVisible(m_sheet, false);
    for (QComboBox* setting : {m_separator, m_decimalMark, m_dateOrder, m_headerLine, m_shortTimes, m_undatedTimes})
        setting->setCurrentIndex(0);
    m_table.reset();
    for (QCheckBox* setting : {m_keepsTotals, m_readsDayNumbers, m_joins}) {
        const QSignalBlocker quiet(setting);
        setting->setChecked(false);
    }
    m_reader = std::move(reader);
    m_headings.clear();
    m_fileTitle = fileTitle;
    m_source->setText(source);
    read();
}

ReadOptions TableDialog::readOptions() const {
    ReadOptions options{{},
                        static_cast<DecimalMark>(m_decimalMark->currentIndex()),
                        static_cast<DateOrder>(m_dateOrder->currentIndex())};
    if (m_separator->currentIndex() > 0)
        options.separator = namedSeparators[m_separator->currentIndex() - 1];
    if (m_headerLine->currentIndex() > 0)
        options.headerLine = m_headerLine->currentIndex() - 1;
    if (m_sheet->currentIndex() > 0)
        options.sheet = m_sheet->currentText();
    options.shortTimes = static_cast<ShortTimes>(m_shortTimes->currentIndex());
    options.keepsTotals = m_keepsTotals->isChecked();
    return options;
}

void TableDialog::read() {
    if (!m_reader)
        return;
    m_table.reset();
    m_form->parentWidget()->setEnabled(false);
    attempt([reader = m_reader,
             options = readOptions()](Problems&) { return std::make_shared<const DataTable>(reader(options)); },
            [this](std::shared_ptr<const DataTable> data) { adopt(std::move(data)); });
}

void TableDialog::adopt(std::shared_ptr<const DataTable> data) {
    if (m_sheet->count() == 0 && data->sheets().size() > 1) {
        const QSignalBlocker blocker(m_sheet);
        m_sheet->addItems(QStringList{Tr::tr("Detect")} + data->sheets());
        m_readForm->setRowVisible(m_sheet, true);
    }
    m_cells->setContent({QStringList{Tr::tr("Line")} + data->headings(), static_cast<int>(data->rowCount()),
                         [data](int row, int column) {
                             return column == 0 ? QString::number(data->line(row))
                                                : data->text(row, column - 1).left(200).toString();
                         }});
    m_table = std::move(data);
    m_form->parentWidget()->setEnabled(true);
    bool hasClock = false;
    for (int column = 0; column < m_table->columnCount(); ++column)
        hasClock = hasClock || m_table->kind(column) == DataTable::Kind::Clock;
    m_readForm->setRowVisible(m_shortTimes, hasClock);
    m_readForm->setRowVisible(m_joins, hasClock);
    m_readForm->setRowVisible(m_undatedTimes, m_undatedTimes->currentIndex() > 0);
    if (std::exchange(m_headings, m_table->headings()) != m_table->headings()) {
        offerColumns(m_whereColumn, Tr::tr("All rows"));
        offerValues();
        chooseColumns();
    }
    refresh();
}

void TableDialog::refreshOn(const QList<QWidget*>& controls) {
    const auto changed = [this] { refresh(); };
    for (QWidget* control : controls) {
        if (auto* choice = qobject_cast<QComboBox*>(control)) {
            connect(choice, &QComboBox::activated, this, changed);
        } else if (auto* box = qobject_cast<QCheckBox*>(control)) {
            connect(box, &QCheckBox::toggled, this, changed);
        } else if (auto* list = qobject_cast<QListWidget*>(control)) {
            connect(list, &QListWidget::itemChanged, this, changed);
            connect(list->model(), &QAbstractItemModel::rowsMoved, this, changed);
        }
    }
}

TableDialog::Remarks TableDialog::guarded(const std::function<void(Problems&)>& work) {
    Remarks remarks;
    try {
        work(remarks.notes);
    } catch (const TableError& error) {
        remarks.error = error.message();
        remarks.setting = error.setting();
    } catch (const Error& error) {
        remarks.error = error.message();
    }
    return remarks;
}

void TableDialog::setBusy() {
    m_hasResult = false;
    setCursor(Qt::BusyCursor);
    if (QPushButton* ok = m_buttons->button(QDialogButtonBox::Ok))
        ok->setEnabled(false);
}

void TableDialog::showRemarks(const Remarks& remarks) {
    constexpr qsizetype mostNotes = 5;
    unsetCursor();
    m_error->setText(remarks.error);
    m_error->setVisible(!remarks.error.isEmpty());
    QStringList notes;
    for (const Problem& note : remarks.notes)
        notes << (note.place == m_source->text() ? note.message : note.text());
    m_notes->setToolTip(plainToolTip(notes.join(u'\n')));
    if (notes.size() > mostNotes)
        notes = notes.first(mostNotes - 1) << Tr::tr("Point here to read all %1 notes.").arg(notes.size());
    m_notes->setText(notes.join(u'\n'));

    using enum TableError::Setting;
    for (const auto& [setting, control] : {std::pair{Separator, m_separator},
                                           {DecimalMark, m_decimalMark},
                                           {DateOrder, m_dateOrder},
                                           {HeaderLine, m_headerLine},
                                           {ShortTimes, m_shortTimes},
                                           {UndatedTimes, m_undatedTimes}}) {
        const bool isWanted = remarks.setting == setting;
        setTextTone(m_readForm->labelForField(control), isWanted ? std::optional(errorColor(palette())) : std::nullopt);
        if (isWanted) {
            m_readForm->setRowVisible(control, true);
            control->setFocus();
        }
    }
    if (!remarks.error.isEmpty())
        showResult(false);
}

void TableDialog::showResult(bool hasResult) {
    m_hasResult = hasResult;
    m_views->setCurrentIndex(!m_table ? HintPage : hasResult && !m_showsCells->isChecked() ? ResultPage : CellsPage);
    if (QPushButton* ok = m_buttons->button(QDialogButtonBox::Ok))
        ok->setEnabled(hasResult);
}

void TableDialog::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void TableDialog::dropEvent(QDropEvent* event) {
    openFile(droppedFile(event->mimeData()));
}

void TableDialog::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste))
        paste();
    else
        QDialog::keyPressEvent(event);
}

QComboBox* addTimeUnit(QFormLayout* form, const QString& preferred) {
    QComboBox* box = addChoice(
        form, Tr::tr("Count times in"), {"s", "min", "h", "d", "week"},
        Tr::tr("Dates, times, and numbers with a unit of time in their heading become numbers in this unit."));
    box->setCurrentText(ColumnOptions().timeUnit);
    if (preferred.isEmpty())
        box->insertItem(0, Tr::tr("As written"));
    for (int i = 0; i < box->count(); ++i)
        if (secondsIn(box->itemText(i)) == secondsIn(preferred))
            box->setCurrentIndex(i);
    if (secondsIn(preferred) && secondsIn(box->currentText()) != secondsIn(preferred)) {
        box->addItem(preferred);
        box->setCurrentText(preferred);
    }
    return box;
}

} // namespace ridgeline
