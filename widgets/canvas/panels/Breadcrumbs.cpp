#include "widgets/canvas/panels/Breadcrumbs.h"

#include <QLabel>
#include <QLayout>

namespace ridgeline {

Breadcrumbs::Breadcrumbs(CanvasState& state, QWidget* parent) : QToolBar(parent), m_state(state) {
    setAccessibleName(Tr::tr("Breadcrumbs"));
    setStyleSheet("QToolBar { border: none; }");
    layout()->setSpacing(0);
    connect(&state, &CanvasState::drawingChanged, this, &Breadcrumbs::refill);
    refill();
}

void Breadcrumbs::setAtTables(bool isAtTables) {
    m_isAtTables = isAtTables;
    refill();
}

void Breadcrumbs::refill() {
    const Project& project = m_state.project();
    std::vector<Crumb> crumbs{{Tr::tr("Model")}};
    if (m_isAtTables) {
        crumbs.push_back({Tr::tr("Tables")});
    } else if (m_state.type() != topLevel) {
        const QStringList steps = m_state.instance().split('.', Qt::SkipEmptyParts);
        for (qsizetype i = 0; i < steps.size(); ++i) {
            const QString instance = steps.first(i + 1).join('.');
            crumbs.push_back({steps[i], typeOfInstance(project, instance), instance});
        }
        const QString type = project.model.chain.unitTypes[m_state.type()].title();
        if (steps.isEmpty())
            crumbs.push_back({Tr::tr("Type %1").arg(type), m_state.type()});
        else
            crumbs.back().text = Tr::tr("%1 (type %2)").arg(steps.last(), type);
    }
    if (std::exchange(m_crumbs, crumbs) == crumbs)
        return;

    for (QAction* old : actions()) {
        removeAction(old);
        old->deleteLater();
    }
    for (const Crumb& crumb : crumbs) {
        if (&crumb != &crumbs.front())
            addWidget(new QLabel("›"));
        QAction* action = addAction(QString(crumb.text).replace('&', "&&"));
        action->setToolTip(&crumb == &crumbs.back() ? Tr::tr("You are here.") : Tr::tr("Go up to this level (U)"));
        QFont style = font();
        style.setBold(&crumb == &crumbs.back());
        action->setFont(style);
        if (&crumb != &crumbs.back())
            connect(action, &QAction::triggered, this, [this, crumb] { emit levelChosen(crumb.type, crumb.instance); });
    }
}

} // namespace ridgeline
