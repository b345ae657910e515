#pragma once

#include <QWidget>

class QTextBrowser;

namespace ridgeline {

/// The manual, which is compiled into the program.
class HelpWindow : public QWidget {
public:
    explicit HelpWindow(QWidget* parent);

    /// A page of docs/, as `tutorial.md`.
    void showPage(const QString& page);

private:
    QTextBrowser* m_browser;
};

} // namespace ridgeline
