#include "widgets/data/GridView.h"

#include <QHeaderView>

namespace ridgeline {

class GridView::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setContent(Content content) {
        beginResetModel();
        m_content = std::move(content);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_content.rows; }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_content.headings.size());
    }
    QVariant data(const QModelIndex& index, int role) const override {
        return role == Qt::DisplayRole && index.isValid() ? m_content.text(index.row(), index.column()) : QVariant();
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal)
            return {};
        if (role == Qt::ToolTipRole)
            return plainToolTip(m_content.help.value(section));
        return role == Qt::DisplayRole ? m_content.headings.value(section) : QVariant();
    }

private:
    Content m_content;
};

GridView::GridView(const QString& name, QWidget* parent) : CopyableTable(parent), m_model(new Model(this)) {
    setModel(m_model);
    setAccessibleName(name);
    setWordWrap(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setResizeContentsPrecision(50);
}

void GridView::setContent(Content content) {
    constexpr int widest = 340;
    constexpr int fittedColumns = 50;
    const int columns = static_cast<int>(content.headings.size());
    m_model->setContent(std::move(content));
    for (int column = 0; column < std::min(columns - 1, fittedColumns); ++column) {
        resizeColumnToContents(column);
        setColumnWidth(column, std::min(widest, columnWidth(column) + 16));
    }
}

void GridView::setTable(const TextTable& table, const QStringList& help) {
    setContent({table.headings, static_cast<int>(table.rows.size()),
                [rows = table.rows](int row, int column) { return rows[row].value(column); }, help});
}

} // namespace ridgeline
