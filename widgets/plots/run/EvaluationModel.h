#pragma once

#include "core/plot/RunTrace.h"

#include <QAbstractTableModel>

namespace ridgeline {

/// All evaluations of a run, sortable by any column, also while they stream in.
class EvaluationModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Both may be null, and must outlive their use here.
    void setRun(const Run* run, const RunTrace* trace);
    /// Takes in what the trace has gained.
    void grow();
    int evaluationAt(int row) const { return m_rows[static_cast<std::size_t>(row)].evaluation; }
    /// -1 where it has none.
    int rowOf(int evaluation) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    struct Column {
        enum class Kind { Number, Role, Factor, Value, Replications, Response };
        Kind kind;
        QString title;
        std::size_t index = 0;
    };
    struct Row {
        /// What it is sorted by, rising.
        double key;
        int evaluation;
        bool operator<(const Row& other) const {
            return key != other.key ? key < other.key : evaluation < other.evaluation;
        }
    };
    double number(const Column& column, std::size_t evaluation) const;
    QString text(const Column& column, std::size_t evaluation) const;
    Row rowFor(int evaluation) const;
    /// `change` reorders the rows; the selection moves with them.
    void reorder(const std::function<void()>& change);

    const Run* m_run = nullptr;
    const RunTrace* m_trace = nullptr;
    std::vector<Column> m_columns;
    std::vector<Row> m_rows;
    std::size_t m_sortColumn = 0;
    Qt::SortOrder m_order = Qt::AscendingOrder;
};

} // namespace ridgeline
