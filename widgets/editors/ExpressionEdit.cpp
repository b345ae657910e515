#include "widgets/editors/ExpressionEdit.h"

#include "core/expr/Syntax.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QStringListModel>

namespace ridgeline {

ExpressionEdit::ExpressionEdit(std::function<QStringList()> names, bool offersFunctions, QWidget* parent)
    : QLineEdit(parent), m_names(std::move(names)), m_offersFunctions(offersFunctions),
      m_completer(new QCompleter(QStringList(), this)) {
    m_completer->setWidget(this);
    m_completer->setCaseSensitivity(Qt::CaseInsensitive);
    m_completer->setFilterMode(Qt::MatchContains);
    connect(m_completer, qOverload<const QString&>(&QCompleter::activated), this, [this](const QString& choice) {
        const int start = wordStart();
        setSelection(start, cursorPosition() - start);
        // A function is listed with its parameters, but only its name is typed.
        insert(choice.contains('(') ? choice.section('(', 0, 0) + '(' : choice);
    });
}

int ExpressionEdit::wordStart() const {
    const QString line = text();
    int start = cursorPosition();
    while (start > 0 && (line[start - 1].isLetterOrNumber() || line[start - 1] == '_' || line[start - 1] == '.'))
        --start;
    return start;
}

void ExpressionEdit::offer(bool evenForNothing) {
    const QString word = text().mid(wordStart(), cursorPosition() - wordStart());
    // What follows a number is its unit.
    const QString before = text().first(wordStart()).trimmed();
    const bool followsNumber = !before.isEmpty() && before.back().isDigit();
    QStringList candidates;
    if (word.isEmpty() ? evenForNothing : word[0].isLetter() && !followsNumber) {
        candidates = m_names();
        for (const FunctionInfo& function : m_offersFunctions ? functions() : std::vector<FunctionInfo>())
            candidates << function.name + '(' + function.parameters.join(", ") + ')';
    }
    if (candidates.isEmpty() || candidates.contains(word)) {
        m_completer->popup()->hide();
        return;
    }
    std::ranges::stable_partition(candidates,
                                  [&](const QString& name) { return name.startsWith(word, Qt::CaseInsensitive); });
    static_cast<QStringListModel*>(m_completer->model())->setStringList(candidates);
    m_completer->setCompletionPrefix(word);
    m_completer->complete(QRect(0, 0, std::max(width(), m_completer->popup()->sizeHintForColumn(0) + 30), height()));
}

void ExpressionEdit::keyPressEvent(QKeyEvent* event) {
    QAbstractItemView* popup = m_completer->popup();
    const bool accepts = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Tab;
    if (popup->isVisible() && (event->key() == Qt::Key_Escape || (accepts && popup->currentIndex().isValid()))) {
        event->ignore(); // the completer's turn
        return;
    }
    if (event->key() == Qt::Key_Space && event->modifiers() == Qt::ControlModifier)
        return offer(true);
    const QString before = text();
    if (accepts)
        popup->hide();
    QLineEdit::keyPressEvent(event);
    if (text() != before)
        offer(false);
}

} // namespace ridgeline
