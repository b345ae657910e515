#include "core/project/ResponseScope.h"

#include "core/expr/Indices.h"
#include "core/project/Responses.h"

namespace ridgeline {
namespace {

bool takesMeasure(const Node& node) {
    return node.op == Op::Within || node.op == Op::Percentile || node.op == Op::During;
}

void moveToColumn(Node& node, int column) {
    node.column = column;
    for (Node& argument : node.arguments)
        moveToColumn(argument, column);
}

} // namespace

ResponseScope::ResponseScope(const Project& project, const Point* point)
    : ProjectScope(point ? ProjectScope(project, *point) : ProjectScope(project)), m_project(project),
      m_hasPoint(point) {
    for (const OutputInfo& output : modelOutputs(project))
        if (const QString name = withoutIndices(output.name); name == output.name || !m_outputs.contains(name))
            m_outputs.insert(name, output);
}

std::optional<Symbol> ResponseScope::find(const QString& name) {
    if (const std::size_t index = name == "i" ? splitIndex(m_project.responses[m_earlier.size()].name).index : 0)
        return Symbol::constant(static_cast<double>(index));
    if (m_single.contains(name))
        return earlier(m_single[name]);
    if (const auto output = m_outputs.constFind(name); output != m_outputs.cend())
        return output->name == name ? std::optional(request({name})) : std::nullopt;
    const auto symbol = m_sized.contains(name) ? std::nullopt : ProjectScope::find(name);
    return symbol || name != "time" ? symbol : endTime();
}

std::optional<Entries> ResponseScope::entries(const QString& pattern) {
    const QString name = withoutIndices(pattern);
    if (const auto sized = m_sized.constFind(name); sized != m_sized.cend() && pattern == name + "[]")
        return Entries{sized->size(), [this, list = *sized](std::size_t i) { return earlier(list[i]); }};
    return m_outputs.contains(name) && !name.contains('.') ? std::nullopt : ProjectScope::entries(pattern);
}

QStringList ResponseScope::names() const {
    QStringList all = m_single.keys() + m_sized.keys() + m_outputs.keys() + ProjectScope::names();
    all.sort();
    return all;
}

std::optional<Symbol> ResponseScope::measure(const Node& node, bool isRead) {
    if (node.op == Op::Name && !m_outputs.contains(withoutIndices(node.name)))
        return std::nullopt;
    const OutputRequest wanted = requestOf(withMeasuresNamed(node, m_earlier.size()));
    m_reads.isKnown = false;
    // A condition on the factors may keep an index within the copies that a design has.
    const auto hasVaryingCopies = [](const Level& level) {
        return std::ranges::any_of(
            level.units, [](const Unit& unit) { return unit.has("copies") && !literalNumber(unit.text("copies")); });
    };
    const ProcessChain& model = m_project.model.chain;
    m_needsPoint =
        m_needsPoint || (!m_hasPoint && wanted.name.contains('[') &&
                         (hasVaryingCopies(model) || std::ranges::any_of(model.unitTypes, hasVaryingCopies)));
    return isRead ? request(wanted) : Symbol::constant(noData);
}

ResponseScope::Reads ResponseScope::next(const std::optional<Program>& program, bool draws) {
    const QString& name = m_project.responses[m_earlier.size()].name;
    if (const auto [stem, index] = splitIndex(name); index > 0)
        m_sized[stem].push_back(m_earlier.size());
    else
        m_single.insert(name, m_earlier.size());
    m_reads.isKnown = m_reads.isKnown && program && !draws;
    m_reads.constant = program ? program->constant() : std::nullopt;
    return m_earlier.emplace_back(std::exchange(m_reads, {}));
}

Symbol ResponseScope::earlier(std::size_t response) {
    const Reads& reads = m_earlier[response];
    m_reads.isKnown = m_reads.isKnown && reads.isKnown;
    m_reads.requests.insert(reads.requests.begin(), reads.requests.end());
    return m_hasPoint && reads.constant ? Symbol::constant(*reads.constant)
                                        : Symbol::global(m_project.factors.size() + response);
}

Symbol ResponseScope::request(const OutputRequest& wanted) {
    const auto [first, last] = m_requested.equal_range(wanted.name);
    const auto same = std::find_if(first, last, [&](std::size_t each) { return m_requests[each] == wanted; });
    const std::size_t index = same == last ? m_requests.size() : *same;
    if (index == m_requests.size()) {
        m_requests.push_back(wanted);
        m_requested.insert(wanted.name, index);
    }
    m_reads.isKnown = false;
    m_reads.requests.insert(index);
    return Symbol::global(m_project.factors.size() + m_project.responses.size() + index);
}

/// In a response `time` is the end of the replication.
std::optional<Symbol> ResponseScope::endTime() {
    if (m_project.model.kind != ModelKind::ProcessChain)
        return Symbol::constant(0);
    const ProcessChain& chain = m_project.model.chain;
    ProjectScope outer(m_project);
    Problems ignored;
    const auto end = checkExpression('(' + chain.duration + ")+(" + (chain.warmUp.isEmpty() ? "0" : chain.warmUp) + ')',
                                     outer, {}, ignored);
    return end && end->constant() && !chain.endWhenEmpty ? Symbol::constant(*end->constant())
                                                         : request({endOfReplication});
}

const OutputInfo* ResponseScope::outputOf(const Node& name) const {
    if (name.op != Op::Name)
        return nullptr;
    const auto output = m_outputs.constFind(withoutIndices(name.name));
    if (output == m_outputs.cend())
        throw ExpressionError(name.column, Tr::tr("The name '%1' is unknown.").arg(withoutIndices(name.name)) +
                                               suggestion(withoutIndices(name.name), names()));
    const QStringList parts = name.name.split('.'), needed = output->name.split('.');
    for (qsizetype i = 0; i < parts.size(); ++i) {
        const QString part = withoutIndices(parts[i]);
        if (needed[i] != part && parts[i] == part)
            throw ExpressionError(
                name.column, Tr::tr("'%1' has several values. Say which is meant, as in %2.").arg(part, output->name));
        if (parts[i] != part && (parts[i] != part + "[]" || (output->indexable >> i) % 2 == 0))
            throw ExpressionError(name.column, Tr::tr("'%1' takes no index here. A list, a group, a unit with copies "
                                                      "and a chain that is measured by class take one.")
                                                   .arg(part));
    }
    return &*output;
}

Node ResponseScope::withMeasuresNamed(Node node, std::size_t end) const {
    if (takesMeasure(node)) {
        node.arguments[0] = withMeasuresNamed(std::move(node.arguments[0]), end);
        return node;
    }
    const std::size_t index =
        node.op == Op::Name && !m_outputs.contains(node.name) ? m_single.value(node.name, end) : end;
    if (index >= end)
        return node;
    Node value;
    try {
        value = parseExpression(m_project.responses[index].value);
    } catch (const ExpressionError&) {
        throw ExpressionError(node.column, Tr::tr("The response '%1' must be mended first.").arg(node.name));
    }
    moveToColumn(value, node.column);
    const auto isMeasure = [&](const Node* name) { return m_outputs.contains(withoutIndices(name->name)); };
    if (takesMeasure(value) || (value.op == Op::Name && (isMeasure(&value) || m_single.contains(value.name))))
        return withMeasuresNamed(std::move(value), index);
    const std::vector<const Node*> read = namesIn(value);
    const auto measure = std::ranges::find_if(read, isMeasure);
    throw ExpressionError(
        node.column,
        measure == read.end()
            ? Tr::tr("The response '%1' is no measure of the model. Ctrl+Space lists those.").arg(node.name)
            : Tr::tr("The response '%1' is worked out from a measure. Write the measure itself here: %2.")
                  .arg(node.name, withoutIndices((*measure)->name)));
}

OutputRequest ResponseScope::requestOf(const Node& node) {
    if (node.op == Op::Name) {
        outputOf(node);
        return {withIndices(node.name, mapped(node.arguments, [&](const Node& index) { return fixed(index); }))};
    }
    const Node& inner = node.arguments[0];
    const bool isDuring = node.op == Op::During;
    // A stretch of time and a statistic may lie inside each other, in either order.
    const bool isNested = isDuring ? inner.op == Op::Percentile || inner.op == Op::Within : inner.op == Op::During;
    const OutputInfo* output = outputOf(isNested ? inner.arguments[0] : inner);
    if (isDuring && !(output && output->isOverTime))
        throw ExpressionError(
            inner.column,
            Tr::tr("One measure of the model belongs here, such as a queue, or 'within' or 'percentile' of one."));
    if (!isDuring && !(output && output->hasObservations))
        throw ExpressionError(
            inner.column,
            Tr::tr("A measure of single observations belongs here, such as a lead time or a waiting time."));
    OutputRequest wanted = requestOf(inner);
    if (isDuring) {
        wanted.stretch = stretchOf(node);
        return wanted;
    }
    wanted.statistic =
        node.op == Op::Percentile ? OutputRequest::Statistic::Percentile : OutputRequest::Statistic::Within;
    wanted.argument = fixed(node.arguments[1]);
    if (node.op == Op::Percentile && (wanted.argument < 0 || wanted.argument > 100))
        throw ExpressionError(node.arguments[1].column, Tr::tr("A percentile lies between 0 and 100."));
    return wanted;
}

ClockStretch ResponseScope::stretchOf(const Node& during) {
    const bool repeats = during.arguments.size() > 3;
    const ClockStretch stretch{fixed(during.arguments[1]), fixed(during.arguments[2]),
                               repeats ? fixed(during.arguments[3]) : 0};
    if (m_needsPoint && std::isnan(stretch.from + stretch.to + stretch.period))
        return stretch;
    if (!(stretch.from >= 0 && stretch.to > stretch.from))
        throw ExpressionError(
            during.arguments[1].column,
            Tr::tr("A stretch of time begins at 0 or later, and ends after that. This one is from %1 to %2.")
                .arg(formatNumber(stretch.from, 8), formatNumber(stretch.to, 8)));
    if (repeats && !(stretch.to - stretch.from <= stretch.period * (1 + 1e-12) && stretch.from < stretch.period &&
                     std::isfinite(stretch.period)))
        throw ExpressionError(during.arguments[3].column,
                              Tr::tr("The stretch must begin within the period, and be no longer than it. A night is "
                                     "from 22 to 30, in a period of 24."));
    return stretch;
}

double ResponseScope::fixed(const Node& number) {
    if (draws(number))
        throw ExpressionError(number.column, Tr::tr("No random draw is allowed here."));
    if (const std::optional<double> constant = Program(number, *this).constant())
        return *constant;
    if (m_hasPoint)
        throw ExpressionError(number.column, Tr::tr("This must be known before the run: it may read factors, "
                                                    "parameters and tables within their range, but no measure."));
    m_needsPoint = true;
    return noData;
}

} // namespace ridgeline
