#pragma once

#include "core/io/table/Columns.h"
#include "widgets/common/BackgroundJob.h"
#include "widgets/common/Forms.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Tables.h"

#include <QDialog>

class QStackedWidget;

namespace ridgeline {

/// What the dialogs that start from a user's table share: opening, pasting or dropping it, the settings that settle
/// how it reads, a view of its cells, and what went wrong or was left out.
class TableDialog : public QDialog {
public:
    void openFile(const QString& path);
    void paste();
    /// Reading or computing goes on in the background.
    bool isBusy() const { return m_job.isRunning(); }

protected:
    /// `hint` says what sort of table to bring.
    TableDialog(const QString& title, const QString& hint, QWidget* parent);

    /// For the task's own controls, which are enabled while there is a table.
    QFormLayout* form() const { return m_form; }
    QDialogButtonBox* buttons() const { return m_buttons; }
    /// With an `action`, the dialog gets Cancel, and an OK button with that text.
    void setResultView(QLayout* view, const QString& action = {});
    /// Null where there is none.
    const std::shared_ptr<const DataTable>& table() const { return m_table; }
    /// The file's name without its suffix; empty for pasted text.
    QString fileTitle() const { return m_fileTitle; }

    /// From the settings that all tasks share, and the task's own control for the unit.
    ColumnOptions columnOptions(const QComboBox* timeUnit) const;
    /// "None", and then the headings.
    void offerColumns(QComboBox* choice, const QString& none, std::optional<int> chosen = {}) const;
    static std::optional<int> chosenColumn(const QComboBox* choice);

    /// A table with other columns than the last one has been read.
    virtual void chooseColumns() = 0;
    /// Calls `compute`.
    virtual void refresh() = 0;

    /// Does `work(table, notes)` in the background, and gives its result to `done`. An InputError is shown instead.
    /// Until there is a result, OK is disabled.
    template <class Work, class Done> void compute(const Work& work, const Done& done) {
        if (m_table)
            attempt(
                [work, data = m_table](Problems& notes) {
                    notes = data->notes();
                    return work(*data, notes);
                },
                [this, done](auto&& result) {
                    showResult(true);
                    done(std::forward<decltype(result)>(result));
                });
    }
    /// Calls `refresh` whenever the user changes one of these.
    void refreshOn(const QList<QWidget*>& controls);

    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Remarks {
        Problems notes;
        QString error;
        std::optional<TableError::Setting> setting;
    };
    static Remarks guarded(const std::function<void(Problems&)>& work);

    template <class Work, class Done> void attempt(const Work& work, const Done& done) {
        setBusy();
        m_job.start(
            [work](const std::stop_token&) {
                std::optional<std::invoke_result_t<Work, Problems&>> result;
                Remarks remarks = guarded([&](Problems& notes) { result = work(notes); });
                return std::pair(std::move(remarks), std::move(result));
            },
            [this, done](auto outcome) {
                showRemarks(outcome.first);
                if (outcome.second)
                    done(std::move(*outcome.second));
            });
    }

    QWidget* makeSidePanel();
    void addMeaningControls();
    void offerValues();
    void start(std::function<DataTable(const ReadOptions&)> reader, const QString& source, const QString& fileTitle);
    void read();
    void adopt(std::shared_ptr<const DataTable> data);
    ReadOptions readOptions() const;
    void setBusy();
    void showRemarks(const Remarks& remarks);
    void showResult(bool hasResult);

    std::function<DataTable(const ReadOptions&)> m_reader;
    std::shared_ptr<const DataTable> m_table;
    QStringList m_headings;
    QString m_fileTitle;
    bool m_hasResult = false;

    QFormLayout* m_form = nullptr;
    QFormLayout* m_readForm = nullptr;
    QLabel* m_source = nullptr;
    QComboBox* m_sheet = nullptr;
    QComboBox* m_separator = nullptr;
    QComboBox* m_decimalMark = nullptr;
    QComboBox* m_dateOrder = nullptr;
    QComboBox* m_headerLine = nullptr;
    QComboBox* m_shortTimes = nullptr;
    QComboBox* m_undatedTimes = nullptr;
    QComboBox* m_whereColumn = nullptr;
    QComboBox* m_whereValue = nullptr;
    QCheckBox* m_keepsTotals = nullptr;
    QCheckBox* m_readsDayNumbers = nullptr;
    QCheckBox* m_joins = nullptr;
    QCheckBox* m_showsCells = nullptr;
    QLabel* m_error;
    QLabel* m_notes;
    TextTableView* m_cells;
    QStackedWidget* m_views;
    QDialogButtonBox* m_buttons;
    BackgroundJob m_job;
};

/// The control for what times are counted in. Without a `preferred` unit it begins with "as written".
QComboBox* addTimeUnit(QFormLayout* form, const QString& preferred);

} // namespace ridgeline
