#pragma once

#include "core/report/FindingTables.h"
#include "widgets/common/Tables.h"

namespace ridgeline {

/// A FindingTable with its colours and gauges, ruled as in print.
class FindingTableView : public TextTableView {
public:
    explicit FindingTableView(const FindingTable& table, int mostRows = 14, QWidget* parent = nullptr);

protected:
    bool holdsFigures(int column) const override { return m_holdsFigures[column]; }

private:
    std::vector<bool> m_holdsFigures;
};

} // namespace ridgeline
