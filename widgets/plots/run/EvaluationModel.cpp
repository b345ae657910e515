#include "widgets/plots/run/EvaluationModel.h"

#include "core/plot/PlanePlot.h"
#include "core/plot/RunPlots.h"
#include "widgets/common/Parts.h"

#include <cmath>

namespace ridgeline {

void EvaluationModel::setRun(const Run* run, const RunTrace* trace) {
    using Kind = Column::Kind;
    beginResetModel();
    m_run = run;
    m_trace = trace;
    m_rows.clear();
    m_columns.clear();
    m_sortColumn = 0;
    m_order = Qt::AscendingOrder;
    if (run) {
        const Project& project = run->project;
        m_columns = {{Kind::Number, Tr::tr("No.")},
                     {Kind::Role, run->kind == RunKind::Comparison ? Tr::tr("Scenario") : Tr::tr("Role")},
                     {Kind::Value, responseTitle(project, trace->response())}};
        const QStringList factors = factorTitles(project);
        for (qsizetype i = 0; i < factors.size(); ++i)
            m_columns.push_back({Kind::Factor, factors[i], static_cast<std::size_t>(i)});
        for (int i = 0; i < std::ssize(project.responses); ++i) {
            if (i != trace->response())
                m_columns.push_back({Kind::Response, responseTitle(project, i), static_cast<std::size_t>(i)});
        }
        m_columns.push_back({Kind::Replications, Tr::tr("Replications")});
    }
    endResetModel();
    grow();
}

void EvaluationModel::grow() {
    const int first = rowCount();
    const int end = m_trace ? static_cast<int>(m_trace->values().size()) : 0;
    if (end <= first)
        return;
    beginInsertRows({}, first, end - 1);
    for (int evaluation = first; evaluation < end; ++evaluation)
        m_rows.push_back(rowFor(evaluation));
    endInsertRows();
    if (m_sortColumn != 0 || m_order != Qt::AscendingOrder) {
        reorder([&] {
            std::sort(m_rows.begin() + first, m_rows.end());
            std::inplace_merge(m_rows.begin(), m_rows.begin() + first, m_rows.end());
        });
    }
}

void EvaluationModel::sort(int column, Qt::SortOrder order) {
    if (column < 0 || column >= columnCount() || (std::cmp_equal(column, m_sortColumn) && order == m_order))
        return;
    m_sortColumn = static_cast<std::size_t>(column);
    m_order = order;
    reorder([this] {
        for (int evaluation = 0; evaluation < std::ssize(m_rows); ++evaluation)
            m_rows[static_cast<std::size_t>(evaluation)] = rowFor(evaluation);
        std::sort(m_rows.begin(), m_rows.end());
    });
}

void EvaluationModel::reorder(const std::function<void()>& change) {
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    QModelIndexList indices = persistentIndexList();
    const std::vector<int> evaluations =
        mapped(indices, [&](const QModelIndex& each) { return evaluationAt(each.row()); });
    change();
    for (qsizetype i = 0; i < indices.size(); ++i)
        indices[i] = index(rowOf(evaluations[static_cast<std::size_t>(i)]), indices[i].column());
    changePersistentIndexList(persistentIndexList(), indices);
    emit layoutChanged({}, VerticalSortHint);
}

EvaluationModel::Row EvaluationModel::rowFor(int evaluation) const {
    const double value = number(m_columns[m_sortColumn], static_cast<std::size_t>(evaluation));
    // What has no value comes last either way.
    return {std::isnan(value) ? HUGE_VAL : m_order == Qt::AscendingOrder ? value : -value, evaluation};
}

int EvaluationModel::rowOf(int evaluation) const {
    if (evaluation < 0 || evaluation >= rowCount())
        return -1;
    return static_cast<int>(std::lower_bound(m_rows.begin(), m_rows.end(), rowFor(evaluation)) - m_rows.begin());
}

double EvaluationModel::number(const Column& column, std::size_t evaluation) const {
    switch (column.kind) {
    case Column::Kind::Number:
        return static_cast<double>(evaluation + 1);
    case Column::Kind::Role:
        return 10 * static_cast<int>(m_trace->standings()[evaluation]) + static_cast<int>(m_trace->roles()[evaluation]);
    case Column::Kind::Factor:
        return m_trace->factor(column.index)[evaluation];
    case Column::Kind::Value:
        return m_trace->values()[evaluation];
    case Column::Kind::Replications:
        return m_run->evaluations[evaluation].cost();
    case Column::Kind::Response:
        break;
    }
    return m_run->evaluations[evaluation].worked() ? m_run->evaluations[evaluation].responses[column.index].mean
                                                   : noData;
}

QString EvaluationModel::text(const Column& column, std::size_t evaluation) const {
    if (column.kind == Column::Kind::Factor)
        return factorValueText(m_run->project.factors[column.index], number(column, evaluation));
    if (column.kind != Column::Kind::Role)
        return formatNumber(number(column, evaluation), 5);

    const Standing standing = m_trace->standings()[evaluation];
    return standing == Standing::Feasible || m_run->kind == RunKind::Comparison ? evaluationName(*m_run, evaluation)
           : standing == Standing::Infeasible                                   ? Tr::tr("Infeasible")
                                                                                : Tr::tr("Failed");
}

int EvaluationModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int EvaluationModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QVariant EvaluationModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Column& column = m_columns[static_cast<std::size_t>(index.column())];
    const auto evaluation = static_cast<std::size_t>(evaluationAt(index.row()));
    switch (role) {
    case Qt::DisplayRole:
        return text(column, evaluation);
    case Qt::ToolTipRole:
        return plainToolTip(describeEvaluation(*m_run, evaluation));
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignVCenter |
                                (column.kind == Column::Kind::Role ? Qt::AlignLeft : Qt::AlignRight));
    default:
        return {};
    }
}

QVariant EvaluationModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section < 0 || section >= columnCount())
        return {};
    return m_columns[static_cast<std::size_t>(section)].title;
}

} // namespace ridgeline
