#include "widgets/canvas/panels/Inspector.h"

#include "core/edit/Promote.h"
#include "core/project/Fields.h"
#include "widgets/canvas/panels/MeasureList.h"
#include "widgets/canvas/panels/ProblemSummary.h"
#include "widgets/canvas/panels/RatesChart.h"
#include "widgets/canvas/panels/RosterDialog.h"
#include "widgets/canvas/view/Commands.h"
#include "widgets/common/Layouts.h"
#include "widgets/common/Parts.h"
#include "widgets/common/Theme.h"
#include "widgets/editors/RecordForm.h"
#include "widgets/paint/diagram/Painting.h"

#include <QMenu>

namespace ridgeline {
namespace {

struct InspectorHeading {
    QIcon icon;
    QString title, explanation;
};

InspectorHeading headingFor(const CanvasState& state) {
    const std::optional<Item> current = state.current();
    if (state.selection().size() > 1)
        return {themedIcon("canvas-fit"), Tr::tr("%1 selected").arg(state.selection().size()),
                Tr::tr("Move, copy or delete them together.")};
    if (!current && state.type() == topLevel)
        return {themedIcon("canvas-layout"), Tr::tr("Whole model"), {}};
    if (!current || current->kind == Item::Kind::External)
        return {glyphIcon(moduleGlyph()),
                Tr::tr("Type %1").arg(state.project().model.chain.unitTypes[state.type()].title()),
                Tr::tr("A change here holds for every unit of this type.")};
    const QString title = titleOf(state, *current);
    if (current->kind == Item::Kind::Chain)
        return {themedIcon("canvas-chain"), title,
                current->chain < state.level().services.size() ? Tr::tr("A service that callers of this unit can use.")
                                                               : Tr::tr("A chain: the way of one kind of process.")};
    if (current->kind == Item::Kind::Edge)
        return {themedIcon("canvas-chain"), Tr::tr("Edge from %1").arg(title), {}};
    const Glyph glyph = state.drawing().box(*current)->glyph;
    return {glyphIcon(glyph), title.isEmpty() ? glyph->label.text() : title, glyph->help.text()};
}

} // namespace

Inspector::Inspector(CanvasState& state, QWidget* parent)
    : QWidget(parent), m_state(state), m_icon(new QToolButton), m_title(headingLabel()), m_explanation(mutedLabel()),
      m_open(new QToolButton), m_responses(new QToolButton), m_measures(new MeasureList(state)),
      m_measureArea(holding(vbox({m_measures, {m_responses, 0, Qt::AlignRight}}, 2))),
      m_form(new RecordForm(state.document())), m_projectForm(new RecordForm(state.document(), {}, {"parameters"})),
      m_description(mutedLabel()),
      m_roster(pushButton(Tr::tr("A capacity for each hour…"), this, &Inspector::askForRoster)),
      m_cost(pushButton(Tr::tr("Minimize the cost per hour"), m_measures, [this] { m_measures->promoteCost(true); })),
      m_remark(errorLabel()), m_rates(new RatesChart), m_name(new RecordForm(state.document(), {}, {"name"})),
      m_problem(new ProblemSummary(state.document())) {
    m_cost->setToolTip(plainToolTip(Tr::tr("Makes the cost of the whole model a response, and the objective.")));
    m_remark->setAccessibleName(Tr::tr("Remark"));
    m_remark->setMargin(4);
    m_remark->hide();
    m_form->showRemarksIn(m_remark);
    m_roster->setToolTip(
        plainToolTip(Tr::tr("Makes a roster that the search fills in, with a service level for each hour.")));
    setAccessibleName(Tr::tr("Inspector"));
    setMinimumWidth(260);
    // A button, unlike a label, asks its icon again when the colours change.
    m_icon->setIconSize({24, 24});
    m_icon->setAutoRaise(true);
    m_icon->setFocusPolicy(Qt::NoFocus);
    m_icon->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_icon->setAccessibleName(Tr::tr("Symbol"));
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_open->setText(Tr::tr("Go inside"));
    connect(m_open, &QToolButton::clicked, this, [this] { m_state.enterUnit(*m_state.current()); });
    auto* menu = new QMenu(m_responses);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        m_measures->fillMenu(*menu);
    });
    m_responses->setText(Tr::tr("Make a response"));
    m_responses->setToolTip(plainToolTip(Tr::tr("Choose a measure of the selection to use on the Problem page.")));
    m_responses->setIcon(themedIcon("canvas-response"));
    m_responses->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_responses->setPopupMode(QToolButton::InstantPopup);
    m_responses->setAutoRaise(true);
    m_responses->setMenu(menu);

    QLayout* heading = hbox({m_icon, {m_title, 1}, m_open}, 2);
    QLayout* body = vbox({heading, m_explanation, m_name, m_measureArea, m_roster, m_form, m_projectForm, m_problem,
                          m_description, Stretch{1}},
                         4);
    QScrollArea* area = scrollArea(holding(body, {8, 6, 10, 8}));
    area->setFocusPolicy(Qt::NoFocus);
    // What comes and goes as one types stands under the fields, so that they stay where they are.
    fillWith(this, vbox({{area, 1}, holding(vbox({m_rates, m_cost, m_remark}, 4), {6, 0, 8, 2})}, 0));

    // The page switches the kind, and the grid edits a table's columns together with its cells.
    m_form->setHiddenKeys({"model.kind", "columns"});
    connect(&state, &CanvasState::selectionChanged, this, &Inspector::follow);
    follow();
}

void Inspector::setTable(const QString& place) {
    if (std::exchange(m_table, place) != place)
        follow();
}

QString Inspector::place() const {
    if (!m_table.isEmpty())
        return m_table;
    const std::optional<Item> current = m_state.current();
    if (!current || current->kind == Item::Kind::External)
        return levelPlace(m_state.type());
    QString record = placeOf(m_state.project(), m_state.type(), *current);
    if (current->kind == Item::Kind::Edge)
        if (const std::vector<Exit> exits = exitsOf(elementAt(m_state.level(), *current)); current->exit < exits.size())
            if (const Exit& exit = exits[current->exit]; exit.isWay() && !exit.field->fields.empty())
                return itemPlace(childPlace(record, exit.field->key), exit.way);
    return record;
}

void Inspector::focusField(const QString& wanted) {
    if (!wanted.isEmpty())
        m_form->focusField(wanted);
    else if (!focusValue())
        m_form->focusField(place());
}

bool Inspector::focusValue() {
    const std::optional<Item> current = m_state.current();
    // Of edges, only a case has a record of its own.
    if (current && current->kind == Item::Kind::Edge)
        return place() != placeOf(m_state.project(), m_state.type(), *current) && m_form->focusValue(place());
    // The first that takes a number, other than one that usually stays 0, is the one that the caption shows.
    const Drawing::Box* box = current ? m_state.drawing().box(*current) : nullptr;
    return box && box->glyph != moduleGlyph() &&
           std::ranges::any_of(box->glyph->fields, [&](const chain::FieldSpec& field) {
               return field.fresh != std::string_view("0") && m_form->focusValue(childPlace(place(), field.key));
           });
}

void Inspector::askForRoster() {
    auto* dialog = new RosterDialog(m_state.document(), m_state.current()->index, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this] {
        emit m_state.said(Tr::tr("The roster and its service level are on the Problem page. Press Run to fill it in."));
    });
    dialog->open();
}

void Inspector::follow() {
    const bool isTable = !m_table.isEmpty(), isSeveral = !isTable && m_state.selection().size() > 1;
    const InspectorHeading heading =
        isTable ? InspectorHeading{themedIcon("canvas-table"), Tr::tr("Table")} : headingFor(m_state);
    m_icon->setIcon(heading.icon);
    m_title->setText(heading.title);
    m_explanation->setText(heading.explanation);
    m_explanation->setVisible(!heading.explanation.isEmpty());
    const std::optional<Item> current = isTable ? std::nullopt : m_state.current();
    const Drawing::Box* box = current ? m_state.drawing().box(*current) : nullptr;
    m_open->setVisible(box && (box->unit ? m_state.drawing().boxes[*box->unit] : *box).glyph == moduleGlyph());
    const bool isMeasured = current ? !m_state.measurePath(*current).isEmpty() : !isTable && !isSeveral;
    m_measureArea->setVisible(isMeasured || (isTable && m_state.project().model.kind == ModelKind::Table));
    m_responses->setVisible(isMeasured);
    m_form->setVisible(!isSeveral);
    m_roster->setVisible(current && current->kind == Item::Kind::Unit && m_state.type() == topLevel &&
                         canHaveRoster(m_state.level().units[current->index]));
    const Project& project = m_state.project();
    m_cost->setVisible(current && current->kind == Item::Kind::Unit &&
                       m_state.level().units[current->index].has("hourlyCost") && hasHourlyCost(project) &&
                       !hourlyCostResponse(project));
    m_rates->follow(project, place());
    const bool isWhole = !isTable && m_state.selection().empty() && m_state.type() == topLevel;
    for (QWidget* part : std::initializer_list<QWidget*>{m_name, m_projectForm, m_problem, m_description})
        part->setVisible(isWhole);
    m_description->setText(m_state.project().description);
    if (const QString record = place(); std::exchange(m_shown, record) != record)
        m_form->setPlace(record);
}

} // namespace ridgeline
