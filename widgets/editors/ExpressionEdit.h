#pragma once

#include <QLineEdit>
#include <functional>

class QCompleter;

namespace ridgeline {

/// A line of text that completes the name or function under the cursor. Ctrl+Space lists them all.
class ExpressionEdit : public QLineEdit {
public:
    /// `names` is asked when it is needed.
    explicit ExpressionEdit(std::function<QStringList()> names, bool offersFunctions, QWidget* parent = nullptr);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    int wordStart() const;
    void offer(bool evenForNothing);

    std::function<QStringList()> m_names;
    bool m_offersFunctions;
    QCompleter* m_completer;
};

} // namespace ridgeline
