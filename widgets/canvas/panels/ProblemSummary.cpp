#include "widgets/canvas/panels/ProblemSummary.h"

#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/editors/ServiceLevelDialog.h"

namespace ridgeline {

ProblemSummary::ProblemSummary(Document& document, QWidget* parent) : QWidget(parent), m_lines(plainLabel()) {
    m_lines->setAccessibleName(Tr::tr("What the search is for"));
    QPushButton* level = pushButton(Tr::tr("Service level…"), this,
                                    [this, &document] { ServiceLevelDialog::ask(window(), document, {}); });
    level->setToolTip(plainToolTip(Tr::tr("Such as: 95% are done within 60 min.")));
    fillWith(this, vbox({headingLabel(Tr::tr("What the search is for"), 1), m_lines, {level, 0, Qt::AlignLeft}}, 4),
             {0, 10, 0, 6});
    connect(&document, &Document::changed, this, [this, &document] { follow(document.project()); });
    follow(document.project());
}

void ProblemSummary::follow(const Project& project) {
    constexpr qsizetype mostLines = 5;
    const auto responseOf = [&](const QString& name) {
        const Response* response = findNamed(project.responses, name);
        return response ? *response : Response{{name}};
    };
    QStringList lines;
    if (!project.objective)
        lines << Tr::tr("A search needs an objective: what counts as good.");
    else if (project.objective->kind > ObjectiveKind::Maximize)
        lines << Tr::tr("The objective is on the Problem page.");
    else
        lines << (project.objective->kind == ObjectiveKind::Minimize ? Tr::tr("Minimize %1") : Tr::tr("Maximize %1"))
                     .arg(responseOf(project.objective->response).title());
    for (const Constraint& constraint : project.constraints) {
        const Response response = responseOf(constraint.response);
        QStringList limits;
        for (const auto& [limit, pattern] : {std::pair{constraint.atLeast, Tr::tr("at least %1")},
                                             {constraint.atMost, Tr::tr("at most %1")},
                                             {constraint.equals, QString("%1")}})
            if (limit)
                limits << pattern.arg((formatNumber(*limit) + ' ' + response.unit).trimmed());
        lines << response.title() + ": " + limits.join(", ");
    }
    m_lines->setText(lines.mid(0, mostLines).join('\n') + (lines.size() > mostLines ? "\n…" : ""));
}

} // namespace ridgeline
