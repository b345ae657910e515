#pragma once

#include "widgets/paint/report/PageFlow.h"

#include <QAbstractScrollArea>
#include <QCache>

namespace ridgeline {

/// A report's pages, one below the other, as wide as the view.
class PagePreview : public QAbstractScrollArea {
public:
    explicit PagePreview(QWidget* parent = nullptr);

    void setPages(std::vector<Page> pages);
    std::size_t pageCount() const { return m_pages.size(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QSize sheetSize() const;
    void refresh();

    std::vector<Page> m_pages;
    QCache<std::size_t, QPixmap> m_painted{6};
};

} // namespace ridgeline
