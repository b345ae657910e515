#include "widgets/report/PagePreview.h"

#include <QPainter>
#include <QScrollBar>

namespace ridgeline {

namespace {

constexpr int sheetGap = 14;

} // namespace

PagePreview::PagePreview(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(Tr::tr("Preview of the report"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(30);
    viewport()->setBackgroundRole(QPalette::Mid);
    viewport()->setAutoFillBackground(true);
}

void PagePreview::setPages(std::vector<Page> pages) {
    m_pages = std::move(pages);
    refresh();
}

QSize PagePreview::sheetSize() const {
    const double width = std::clamp(viewport()->width() - 2 * sheetGap, 100, 1000);
    return (pageSize * (width / pageSize.width())).toSize();
}

void PagePreview::refresh() {
    m_painted.clear();
    const int height = static_cast<int>(m_pages.size()) * (sheetSize().height() + sheetGap) + sheetGap;
    verticalScrollBar()->setRange(0, std::max(0, height - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

void PagePreview::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    QRect sheet({(viewport()->width() - sheetSize().width()) / 2, sheetGap - verticalScrollBar()->value()},
                sheetSize());
    for (std::size_t i = 0; i < m_pages.size(); ++i, sheet.translate(0, sheet.height() + sheetGap)) {
        if (!sheet.intersects(viewport()->rect()))
            continue;
        if (!m_painted.contains(i)) {
            auto pixmap = std::make_unique<QPixmap>(sheet.size() * devicePixelRatioF());
            pixmap->fill(Qt::white);
            QPainter paper(pixmap.get());
            const double scale = pixmap->width() / pageSize.width();
            paper.scale(scale, scale);
            m_pages[i].paint(paper);
            paper.end();
            m_painted.insert(i, pixmap.release());
        }
        painter.drawPixmap(sheet, *m_painted[i]);
    }
}

} // namespace ridgeline
