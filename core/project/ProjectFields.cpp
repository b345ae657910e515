#include "core/project/FieldBuilders.h"

namespace ridgeline {
namespace {

Field responseField(QString& response) {
    return {"response", Tr::tr("Response"), {}, &response, Meaning::ResponseRef, field::required};
}

Field unitField(QString& unit) {
    return {"unit", Tr::tr("Unit"), Tr::tr("The unit of measurement, such as h or EUR."), &unit};
}

Field labelsField(QStringList& labels) {
    return {"labels", Tr::tr("Entries' labels"), Tr::tr("What plots and reports call each entry, such as 8:00, 9:00."),
            &labels};
}

Field weightField(double& weight) {
    return {"weight", Tr::tr("Weight"), Tr::tr("How much it counts beside the others."), &weight};
}

Field senseField(Sense& sense) {
    return {"sense",
            Tr::tr("Direction"),
            {},
            field::choice(sense, {"minimize", "maximize"}, {Tr::tr("Minimize"), Tr::tr("Maximize")})};
}

Fields termFields(Term& term) {
    return {responseField(term.response), senseField(term.sense), weightField(term.weight)};
}

Fields axisFields(Term& term) {
    return {responseField(term.response), senseField(term.sense)};
}

Fields targetFields(Target& target) {
    return {responseField(target.response),
            {"atLeast", Tr::tr("At least"), {}, &target.atLeast},
            {"atMost", Tr::tr("At most"), {}, &target.atMost},
            {"equals", Tr::tr("Equals"), {}, &target.equals}};
}

} // namespace

Fields fields(Project& project) {
    return {{"name", Tr::tr("Name"), {}, &project.name},
            {"label", Tr::tr("Label"), {}, &project.label},
            {"description", Tr::tr("Description"), {}, &project.description, Meaning::LongText},
            field::withLists({"parameters", Tr::tr("Parameters"),
                              Tr::tr("Constants that any expression can read. A list stands in square brackets."),
                              &project.parameters, Meaning::Literal}),
            {"factors", Tr::tr("Factors"), Tr::tr("What the search may vary."), field::list(project.factors)},
            {"tables", Tr::tr("Tables"), {}, field::list(project.tables)},
            {"model", Tr::tr("Model"), {}, field::one(project.model), {}, field::required},
            {"responses", Tr::tr("Responses"), Tr::tr("What is measured after each replication."),
             field::list(project.responses)},
            {"objective", Tr::tr("Objective"), Tr::tr("What counts as good."), field::optional(project.objective)},
            {"constraints", Tr::tr("Constraints"), Tr::tr("Limits on the expected value of a response."),
             field::list(project.constraints)},
            {"optimizer", Tr::tr("Search"), {}, field::one(project.optimizer)},
            {"scenarios", Tr::tr("Scenarios"), {}, field::list(project.scenarios)}};
}

Fields fields(Factor& factor) {
    Fields own{
        field::deciding({"type", Tr::tr("Type"),
                         Tr::tr("Any number, whole numbers only, a choice among named values, or a list of numbers."),
                         field::choice(factor.type, {"real", "integer", "categorical", "list"},
                                       {Tr::tr("Real"), Tr::tr("Integer"), Tr::tr("Choice"), Tr::tr("List")})})};
    const QString startHelp = Tr::tr("Today's setting: the search starts here, and the gain is measured against it.");
    if (factor.type == FactorType::Categorical)
        append(own, {{"values", Tr::tr("Choices"), {}, &factor.values, Meaning::Text, field::required},
                     field::withLists({"start", Tr::tr("Start"), startHelp, &factor.startValue})});
    else if (factor.type == FactorType::List)
        append(own, {{"values", Tr::tr("Choices"),
                      Tr::tr("The numbers that the search may try, such as the sizes on offer."), &factor.numbers,
                      Meaning::Literal, field::required},
                     {"start", Tr::tr("Start"), startHelp, NumberOrList{&factor.start, &factor.starts}}});
    else
        append(own, {{"lower",
                      Tr::tr("Lower"),
                      Tr::tr("The least value that the search may try."),
                      NumberOrList{&factor.lower, &factor.lowers},
                      {},
                      field::required},
                     {"upper",
                      Tr::tr("Upper"),
                      Tr::tr("The greatest value that the search may try."),
                      NumberOrList{&factor.upper, &factor.uppers},
                      {},
                      field::required},
                     {"step", Tr::tr("Step", "of a factor"),
                      Tr::tr("Where set, only the lower bound and whole steps from it are tried."), &factor.step},
                     {"start", Tr::tr("Start"), startHelp, NumberOrList{&factor.start, &factor.starts}}});
    own.push_back(
        {"size", Tr::tr("Entries"),
         Tr::tr("Makes it so many factors, read as name[1], name[2] and so on. Bounds and start may then be lists."),
         &factor.size});
    own.push_back(labelsField(factor.labels));
    own.push_back(unitField(factor.unit));
    return field::named(factor, std::move(own));
}

Fields fields(Response& response) {
    return field::named(
        response,
        {{"value", Tr::tr("Value"),
          Tr::tr("An expression over factors, parameters, the model's measures and earlier responses."),
          &response.value, Meaning::Expression, field::required},
         {"size", Tr::tr("Entries"),
          Tr::tr("Makes it so many responses, name[1], name[2] and so on. In the value, i is the number of each."),
          &response.size},
         labelsField(response.labels),
         unitField(response.unit)});
}

Fields fields(Table& table) {
    return field::named(table, {{"columns", Tr::tr("Columns"), {}, &table.columns, Meaning::Text, field::required},
                                {"rows", Tr::tr("Rows"), {}, &table.rows}});
}

Fields fields(ModelSpec& model) {
    Fields all{field::deciding({"kind",
                                Tr::tr("Kind"),
                                {},
                                field::choice(model.kind, {"processChain", "formula", "table", "command"},
                                              {Tr::tr("Process chain"), Tr::tr("Formula"), Tr::tr("Table of results"),
                                               Tr::tr("Other program")}),
                                {},
                                field::required})};
    Command& command = model.command;
    if (model.kind == ModelKind::ProcessChain)
        append(all, fields(model.chain));
    else if (model.kind == ModelKind::Table)
        all.push_back({"table", Tr::tr("Table"),
                       Tr::tr("Columns that are named like factors span the grid; the others are the results."),
                       &model.table, Meaning::TableRef, field::required});
    else if (model.kind == ModelKind::Command)
        append(all, {{"program", Tr::tr("Program"), Tr::tr("It starts with no shell, in the project's folder."),
                      &command.program, Meaning::Text, field::required},
                     {"arguments", Tr::tr("Arguments"),
                      Tr::tr("{seed} and a factor's name in braces are replaced by their values."), &command.arguments},
                     {"outputs", Tr::tr("Outputs"),
                      Tr::tr("The keys of the JSON object that the program prints as its last line."), &command.outputs,
                      Meaning::Name, field::required},
                     {"timeout", Tr::tr("Time limit (s)"),
                      Tr::tr("A replication that takes longer is ended, and fails."), &command.timeout}});
    return all;
}

Fields fields(Objective& objective) {
    Fields all{field::deciding(
        {"kind",
         Tr::tr("Aim"),
         {},
         field::choice(
             objective.kind, {"minimize", "maximize", "weighted", "utility", "goals", "desirability", "pareto"},
             {Tr::tr("Minimize one response"), Tr::tr("Maximize one response"), Tr::tr("Weighted sum of responses"),
              Tr::tr("Maximize a utility"), Tr::tr("Goals in order of priority"), Tr::tr("Desirability"),
              Tr::tr("Trade-off (Pareto front)")}),
         {},
         field::required})};
    switch (objective.kind) {
    case ObjectiveKind::Minimize:
    case ObjectiveKind::Maximize:
        all.push_back(responseField(objective.response));
        break;
    case ObjectiveKind::Weighted:
    case ObjectiveKind::Pareto:
        all.push_back({"terms",
                       Tr::tr("Responses"),
                       {},
                       field::list(objective.terms, objective.kind == ObjectiveKind::Pareto ? axisFields : termFields),
                       {},
                       field::required});
        break;
    case ObjectiveKind::Utility:
        all.push_back({"maximize", Tr::tr("Utility"), Tr::tr("An expression over the responses' expected values."),
                       &objective.utility, Meaning::Expression, field::required});
        break;
    case ObjectiveKind::Goals:
        all.push_back({"goals", Tr::tr("Goals"), {}, field::list(objective.goals), {}, field::required});
        break;
    case ObjectiveKind::Desirability:
        all.push_back({"desires", Tr::tr("Wishes"), {}, field::list(objective.desires), {}, field::required});
        break;
    }
    return all;
}

Fields fields(Constraint& constraint) {
    Fields all = targetFields(constraint);
    all.push_back(
        {"tolerance", Tr::tr("Tolerance"), Tr::tr("How far from 'Equals' still counts."), &constraint.tolerance});
    return all;
}

Fields fields(Goal& goal) {
    Fields all = targetFields(goal);
    all.push_back({"priority", Tr::tr("Priority"), Tr::tr("1 comes first; no later level is traded against it."),
                   &goal.priority});
    all.push_back(weightField(goal.weight));
    return all;
}

Fields fields(Desire& desire) {
    return {responseField(desire.response),
            {"low", Tr::tr("Too low"), Tr::tr("Worthless here and below. Leave it empty where less is always fine."),
             &desire.low},
            {"target", Tr::tr("Target"), Tr::tr("Fully desirable."), &desire.target, {}, field::required},
            {"high", Tr::tr("Too high"), Tr::tr("Worthless here and above. Leave it empty where more is always fine."),
             &desire.high},
            {"shape", Tr::tr("Shape"), Tr::tr("Above 1, only values near the target count as good."), &desire.shape},
            weightField(desire.weight)};
}

Fields fields(Optimizer& optimizer) {
    return {
        {"method", Tr::tr("Method"), {}, &optimizer.method, Meaning::MethodRef},
        {"untilSure", Tr::tr("Go on until sure"),
         Tr::tr("Search and confirm in ever larger rounds, until the answer is sure and no better design is left "
                "undecided."),
         &optimizer.untilSure},
        {"timeLimit", Tr::tr("How long may it take? (s)"),
         optimizer.untilSure
             ? Tr::tr("The answer is that of the last whole round within this time. The first round always finishes.")
             : Tr::tr("The search ends after this time. Leave the budget empty to use all of it."),
         &optimizer.timeLimit},
        {"budget", Tr::tr("Budget"),
         optimizer.untilSure ? Tr::tr("The replications of the first round.")
                             : Tr::tr("The most replications that the search may use."),
         &optimizer.budget},
        {"commonRandomNumbers", Tr::tr("Common random numbers"),
         Tr::tr("Every design meets the same luck, so that differences between designs show sooner."),
         &optimizer.commonRandomNumbers},
        {"options", Tr::tr("Options"), {}, &optimizer.options, Meaning::Literal}};
}

Fields fields(Scenario& scenario) {
    return field::named(scenario, {{"set", Tr::tr("Settings"), Tr::tr("Values of factors and parameters."),
                                    &scenario.set, Meaning::Literal}});
}

} // namespace ridgeline
