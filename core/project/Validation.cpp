#include "core/project/Validation.h"

#include "core/base/Limits.h"
#include "core/chain/check/ChainCheck.h"
#include "core/expr/Indices.h"
#include "core/model/Sizes.h"
#include "core/model/Vocabulary.h"
#include "core/project/Fields.h"
#include "core/project/Responses.h"

#include <QSet>
#include <cmath>

namespace ridgeline {
namespace {

bool isWholeNumber(double value) {
    return value == std::round(value);
}

bool isMissing(const Field& field) {
    if (auto* const* text = std::get_if<QString*>(&field.target))
        return (*text)->trimmed().isEmpty();
    if (auto* const* list = std::get_if<QStringList*>(&field.target))
        return (*list)->isEmpty();
    const auto* records = std::get_if<Records>(&field.target);
    return records && records->size() == 0;
}

class ProjectCheck {
public:
    ProjectCheck(const Project& project, Problems& problems) : m_project(project), m_problems(problems) {}

    void run() {
        for (const Binding& parameter : m_project.parameters) {
            const QString place = childPlace("parameters", parameter.name);
            claim(m_values, parameter.name, place);
            const QStringList entries = listEntries(parameter.value).value_or(QStringList(parameter.value));
            if (entries.isEmpty())
                add(place, Tr::tr("A list needs at least one entry."));
            if (const auto odd = std::ranges::find_if(entries, std::not_fn(literalNumber)); odd != entries.end())
                add(place, Tr::tr("'%1' is not a number.").arg(*odd));
        }
        if (m_project.factors.size() > limits::factors)
            return add("factors", Tr::tr("The project is past the limit of %1 factors.").arg(limits::factors));
        each(m_project.factors, "factors", &ProjectCheck::checkFactor);
        each(m_project.tables, "tables", &ProjectCheck::checkTable);
        append(m_problems, Vocabulary(m_project).problems());
        checkModel();
        each(m_project.responses, "responses", &ProjectCheck::checkResponse);
        if (Responses(m_project, &m_problems).needPoint() && !hasErrors(m_problems))
            const Responses atStart(m_project, startPoint(m_project), &m_problems);
        if (m_project.objective)
            checkObjective(*m_project.objective);
        each(m_project.constraints, "constraints", &ProjectCheck::checkConstraint);
        checkOptimizer(m_project.optimizer);
        each(m_project.scenarios, "scenarios", &ProjectCheck::checkScenario);
    }

private:
    void add(const QString& place, const QString& message) { m_problems.push_back({place, message}); }

    template <class T>
    void each(const std::vector<T>& records, const QString& place,
              void (ProjectCheck::*check)(const T&, const QString&)) {
        for (std::size_t i = 0; i < records.size(); ++i)
            (this->*check)(records[i], itemPlace(place, i));
    }

    void claim(QSet<QString>& taken, const QString& name, const QString& place) {
        if (!isValidName(name))
            add(place, Tr::tr("'%1' cannot be a name: use letters, digits and _, starting with a letter.").arg(name));
        else if (taken.contains(name))
            add(place, Tr::tr("The name '%1' is used twice.").arg(name));
        taken.insert(name);
    }

    /// Of a factor or a response, which may be the next entry of the one before it.
    void claimEntry(const QString& name, const QString& place) {
        const auto [stem, index] = splitIndex(name);
        const QString before = std::exchange(m_lastClaimed, name);
        if (index < 2 || before != indexedName(stem, index - 1))
            claim(m_values, index == 1 && name == indexedName(stem, 1) ? stem : name, place + ".name");
    }

    void checkFactor(const Factor& factor, const QString& place) {
        claimEntry(factor.name, place);
        if (factor.type == FactorType::Categorical) {
            QSet<QString> choices;
            for (const QString& choice : factor.values)
                if (literalNumber(choice))
                    add(place + ".values",
                        Tr::tr("A choice needs a name, not the number %1. For numbers alone, use the type 'list'.")
                            .arg(choice));
                else
                    claim(choices, choice, place + ".values");
            if (!factor.startValue.isEmpty() && !choices.contains(factor.startValue))
                add(place + ".start",
                    Tr::tr("'%1' is not one of: %2.").arg(factor.startValue, factor.values.join(", ")));
            return;
        }
        const std::size_t known = m_problems.size();
        factor.type == FactorType::List ? checkList(factor, place) : checkRange(factor, place);
        if (m_problems.size() == known && factor.start && !factor.levels().contains(*factor.start))
            add(place + ".start", Tr::tr("%1 is not among the factor's values: %2.")
                                      .arg(exactNumber(*factor.start), allowedValuesText(factor)));
    }

    void checkList(const Factor& factor, const QString& place) {
        QSet<double> numbers;
        for (const QString& text : factor.numbers) {
            const std::optional<double> number = literalNumber(text);
            if (!number)
                add(place + ".values", Tr::tr("'%1' is not a number.").arg(text));
            else if (numbers.contains(*number))
                add(place + ".values", Tr::tr("The value %1 is listed twice.").arg(text));
            else
                numbers.insert(*number);
        }
    }

    void checkRange(const Factor& factor, const QString& place) {
        constexpr double mostSteps = 1e12;
        checkPositive(factor.step.value_or(1), place + ".step");
        if (factor.step > 0.0 && !((factor.upper - factor.lower) / *factor.step < mostSteps))
            add(place + ".step", Tr::tr("The step is too small for this range. Leave it out to allow any number."));
        else if (factor.lower < factor.upper && factor.step > 0.0 && factor.range() == 0)
            add(place + ".step", Tr::tr("The step is longer than the range, so the factor could not vary."));
        const QString lower = exactNumber(factor.lower);
        const QString upper = exactNumber(factor.upper);
        if (factor.lower > factor.upper)
            add(place + ".lower", Tr::tr("The lower bound %1 is above the upper bound %2.").arg(lower, upper));
        else if (factor.start && (*factor.start < factor.lower || *factor.start > factor.upper))
            add(place + ".start",
                Tr::tr("The start %1 is outside the bounds %2 to %3.").arg(exactNumber(*factor.start), lower, upper));
        for (const auto& [key, value] : {std::pair{".lower", factor.lower},
                                         {".upper", factor.upper},
                                         {".step", factor.step.value_or(1)},
                                         {".start", factor.start.value_or(0)}})
            if (factor.type == FactorType::Integer && !isWholeNumber(value))
                add(place + key,
                    Tr::tr("An integer factor needs a whole number here, not %1.").arg(exactNumber(value)));
    }

    void checkTable(const Table& table, const QString& place) {
        claim(m_tables, table.name, place + ".name");
        if (table.rows.rowCount() > 0 && table.rows.width != table.columns.size())
            add(place + ".rows", Tr::tr("The rows have %1 numbers each, but there are %2 columns.")
                                     .arg(table.rows.width)
                                     .arg(table.columns.size()));
        if (QStringList columns = table.columns; columns.removeDuplicates() > 0)
            add(place + ".columns", Tr::tr("Two columns have the same name."));
    }

    void checkModel() {
        const ModelSpec& model = m_project.model;
        if (model.kind == ModelKind::ProcessChain)
            checkChain(m_project, m_problems);
        if (model.kind == ModelKind::Table)
            checkTableModel(m_project, m_problems);
        if (model.kind == ModelKind::Command) {
            QSet<QString> taken = m_values;
            for (const QString& output : model.command.outputs)
                claim(taken, output, "model.outputs");
            if (model.command.arguments.join(' ').contains("{seed}") &&
                (findNamed(m_project.factors, "seed") || findNamed(m_project.parameters, "seed")))
                add("model.arguments", Tr::tr("{seed} is the replication's random seed, so the factor or parameter "
                                              "'seed' would never reach the program. Give it another name."));
            checkPositive(model.command.timeout.value_or(1), "model.timeout");
        }
    }

    void checkResponse(const Response& response, const QString& place) {
        claimEntry(response.name, place);
        m_responses << response.name;
    }

    void checkReference(const QString& response, const QString& place) {
        if (m_responses.contains(indexedName(response, 1)))
            add(place + ".response", Tr::tr("'%1' has several values. Say which is meant, as in %2.")
                                         .arg(response, indexedName(response, 1)));
        else if (!response.isEmpty() && !m_responses.contains(response))
            add(place + ".response",
                Tr::tr("There is no response '%1'.").arg(response) + suggestion(response, m_responses));
    }

    void checkPositive(double value, const QString& place) {
        if (value <= 0)
            add(place, Tr::tr("This must be greater than 0."));
    }

    void checkTarget(const Target& target, const QString& place) {
        checkReference(target.response, place);
        if (target.equals.has_value() == (target.atLeast || target.atMost))
            add(place, Tr::tr("Give either a limit (at least, at most) or a value that it equals."));
        else if (target.atLeast && target.atMost && *target.atLeast > *target.atMost)
            add(place + ".atLeast", Tr::tr("The lower bound %1 is above the upper bound %2.")
                                        .arg(exactNumber(*target.atLeast), exactNumber(*target.atMost)));
    }

    void checkConstraint(const Constraint& constraint, const QString& place) {
        checkTarget(constraint, place);
        if (constraint.equals.has_value() != constraint.tolerance.has_value() || constraint.tolerance.value_or(0) < 0)
            add(place + ".tolerance", Tr::tr("'Equals' and a tolerance of 0 or more go together."));
    }

    void checkGoal(const Goal& goal, const QString& place) {
        checkTarget(goal, place);
        checkPositive(goal.weight, place + ".weight");
        if (goal.priority < 1 || !isWholeNumber(goal.priority))
            add(place + ".priority", Tr::tr("A priority is a whole number from 1."));
    }

    void checkTerm(const Term& term, const QString& place) {
        checkReference(term.response, place);
        if (term.weight < 0)
            add(place + ".weight", Tr::tr("A weight cannot be negative; change the direction instead."));
    }

    void checkDesire(const Desire& desire, const QString& place) {
        checkReference(desire.response, place);
        checkPositive(desire.shape, place + ".shape");
        checkPositive(desire.weight, place + ".weight");
        if ((!desire.low && !desire.high) || (desire.low && *desire.low >= desire.target) ||
            (desire.high && *desire.high <= desire.target))
            add(place + ".target",
                Tr::tr("Give a value that is too low below the target, one that is too high above it, or both."));
    }

    void checkObjective(const Objective& objective) {
        switch (objective.kind) {
        case ObjectiveKind::Minimize:
        case ObjectiveKind::Maximize:
            return checkReference(objective.response, "objective");
        case ObjectiveKind::Pareto:
            if (objective.terms.size() < 2 || objective.terms.size() > 3)
                add("objective.terms", Tr::tr("A trade-off needs two or three responses."));
            [[fallthrough]];
        case ObjectiveKind::Weighted:
            return each(objective.terms, "objective.terms", &ProjectCheck::checkTerm);
        case ObjectiveKind::Utility:
            compileUtility(m_project, m_problems);
            return;
        case ObjectiveKind::Goals:
            return each(objective.goals, "objective.goals", &ProjectCheck::checkGoal);
        case ObjectiveKind::Desirability:
            return each(objective.desires, "objective.desires", &ProjectCheck::checkDesire);
        }
    }

    void checkOptimizer(const Optimizer& optimizer) {
        const double budget = optimizer.budget.value_or(1);
        if (budget < 1 || budget > limits::replications || !isWholeNumber(budget))
            add("optimizer.budget",
                Tr::tr("The budget is a whole number of replications, from 1 to %1.").arg(limits::replications));
        checkPositive(optimizer.timeLimit.value_or(1), "optimizer.timeLimit");
    }

    void checkScenario(const Scenario& scenario, const QString& place) {
        Project values{.parameters = m_project.parameters, .factors = m_project.factors};
        for (const Binding& setting : scenario.set) {
            try {
                setValue(values, setting.name, setting.value);
            } catch (const InputError& error) {
                add(place + ".set." + setting.name, error.problems().front().message);
            }
        }
    }

    const Project& m_project;
    Problems& m_problems;
    QSet<QString> m_values, m_tables;
    QStringList m_responses;
    QString m_lastClaimed;
};

void checkEntryCount(const std::optional<double>& size, std::size_t most, const QString& place, Problems& problems) {
    if (size && !(isWholeNumber(*size) && *size >= 1 && *size <= static_cast<double>(most)))
        problems.push_back(
            {place + ".size", Tr::tr("The number of entries is a whole number from 1 to %1.").arg(most)});
}

void checkCount(const std::optional<double>& size, std::size_t count, const QString& place, Problems& problems) {
    if (count > 0 && size != static_cast<double>(count))
        problems.push_back(
            {place, size ? Tr::tr("This list has %1 values, but there are %2 entries.").arg(count).arg(*size)
                         : Tr::tr("A list needs the number of entries, its size.")});
}

/// Of the problems that the entries of one factor or response have at one place, the first.
void addFolded(Problems& problems, const Problems& found, const Project& project) {
    QHash<QString, QString> firstAt;
    for (Problem problem : found) {
        const QString own = std::exchange(problem.place, foldedPlace(project, problem.place));
        if (!firstAt.contains(problem.place))
            firstAt.insert(problem.place, own);
        if (firstAt[problem.place] == own &&
            (!own.startsWith("responses") || std::ranges::count(problems, problem) == 0))
            problems.push_back(problem);
    }
}

} // namespace

Problems checkSizes(const Project& project) {
    Problems problems;
    for (std::size_t i = 0; const Factor& factor : project.factors) {
        const QString place = itemPlace("factors", i++);
        checkEntryCount(factor.size, limits::factors, place, problems);
        const auto choices = static_cast<std::size_t>(listEntries(factor.startValue).value_or(QStringList()).size());
        for (const auto& [key, count] : {std::pair{".lower", factor.lowers.size()},
                                         {".upper", factor.uppers.size()},
                                         {".labels", static_cast<std::size_t>(factor.labels.size())},
                                         {".start", factor.starts.size() + choices}})
            checkCount(factor.size, count, place + key, problems);
    }
    for (std::size_t i = 0; const Response& response : project.responses) {
        const QString place = itemPlace("responses", i++);
        checkEntryCount(response.size, limits::responseSize, place, problems);
        checkCount(response.size, static_cast<std::size_t>(response.labels.size()), place + ".labels", problems);
    }
    return problems;
}

Problems validate(const Project& project) {
    Problems problems = checkSizes(project), found, slips;
    const Project whole = unfolded(project);
    if (problems.empty())
        ProjectCheck(whole, found).run();
    addFolded(problems, found, project);

    // Fields point into their project, so they need one that may be changed.
    Project copy = project;
    QSet<QString> places;
    for (const Problem& problem : problems)
        places << problem.place;
    forEachField(fields(copy), {}, [&](const Field& field, const QString& place) {
        if (field.isRequired && isMissing(field) && !places.contains(place))
            problems.push_back({place, Tr::tr("A value is needed here.")});
    });
    if (!hasErrors(problems))
        warnOfSlips(whole, slips);
    addFolded(problems, slips, project);
    for (Problem& problem : problems)
        problem.trail = trailTo(copy, problem.place);
    return problems;
}

} // namespace ridgeline
