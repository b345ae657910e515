#include "app/window/HelpWindow.h"

#include "core/base/Text.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"

#include <QAction>
#include <QLineEdit>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace ridgeline {
namespace {

class ManualBrowser : public QTextBrowser {
protected:
    QVariant loadResource(int type, const QUrl& name) override {
        QVariant resource = QTextBrowser::loadResource(type, name);
        const QImage picture =
            type == QTextDocument::ImageResource ? QImage::fromData(resource.toByteArray()) : QImage();
        constexpr int widest = 800;
        return picture.width() > widest ? picture.scaledToWidth(widest, Qt::SmoothTransformation) : resource;
    }

    /// Qt sets Markdown without room above headings or inside cells.
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override {
        QTextBrowser::doSetSource(name, type);
        for (QTextBlock block = document()->begin().next(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() == 0)
                continue;
            format.setTopMargin(20);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            auto* table = qobject_cast<QTextTable*>(frame);
            if (!table)
                continue;
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().mid());
            format.setCellPadding(5);
            format.setTopMargin(6);
            format.setBottomMargin(6);
            table->setFormat(format);
        }
    }
};

} // namespace

HelpWindow::HelpWindow(QWidget* parent) : QWidget(parent, Qt::Window), m_browser(new ManualBrowser) {
    setWindowTitle(Tr::tr("Ridgeline manual"));
    resize(900, 640);
    m_browser->setOpenLinks(false);
    m_browser->document()->setDocumentMargin(20);
    m_browser->setAccessibleName(windowTitle());
    connect(m_browser, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        const QUrl target = m_browser->source().resolved(link);
        if (target.scheme() == "qrc" && target.path().endsWith(".md"))
            m_browser->setSource(target);
    });
    auto* find = new QLineEdit;
    find->setPlaceholderText(Tr::tr("Find on this page"));
    find->setAccessibleName(find->placeholderText());
    connect(find, &QLineEdit::returnPressed, this, [this, find] {
        if (m_browser->find(find->text()))
            return;
        m_browser->moveCursor(QTextCursor::Start);
        m_browser->find(find->text());
    });
    QAction* back = addAction(Tr::tr("Back"), QKeySequence::Back, m_browser, &QTextBrowser::backward);
    QAction* contents = addAction(Tr::tr("Contents"), this, [this] { showPage("../README.md"); });
    addAction(Tr::tr("Close"), QKeySequence::Cancel, this, &QWidget::close);
    setLayout(vbox({hbox({actionButton(back), actionButton(contents), Stretch(), find}), m_browser}));
}

void HelpWindow::showPage(const QString& page) {
    m_browser->setSource(QUrl("qrc:/manual/docs/").resolved(page));
    show();
    raise();
    activateWindow();
}

} // namespace ridgeline
