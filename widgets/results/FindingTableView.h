#pragma once

#include "core/report/FindingTables.h"
#include "widgets/common/Parts.h"

namespace ridgeline {

/// A FindingTable with its colours and gauges. It fills its width, and is as tall as its rows, up to a screenful.
class FindingTableView : public CopyableTable {
public:
    explicit FindingTableView(FindingTable table, int mostRows = 14, QWidget* parent = nullptr);

    /// The width at which nothing is cut.
    int naturalWidth() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitToWidth();

    int m_shownRows;
    std::vector<int> m_naturalWidths;
};

} // namespace ridgeline
