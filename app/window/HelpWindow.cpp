#include "app/window/HelpWindow.h"

#include "core/base/Text.h"
#include "widgets/common/Parts.h"

#include <QAction>
#include <QLineEdit>
#include <QTextBrowser>
#include <QVBoxLayout>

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
    auto* bar = new QHBoxLayout;
    bar->addWidget(actionButton(addAction(Tr::tr("Back"), QKeySequence::Back, m_browser, &QTextBrowser::backward)));
    bar->addWidget(actionButton(addAction(Tr::tr("Contents"), this, [this] { showPage("../README.md"); })));
    bar->addStretch();
    bar->addWidget(find);
    addAction(Tr::tr("Close"), QKeySequence::Cancel, this, &QWidget::close);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(m_browser);
}

void HelpWindow::showPage(const QString& page) {
    m_browser->setSource(QUrl("qrc:/manual/docs/").resolved(page));
    show();
    raise();
    activateWindow();
}

} // namespace ridgeline
