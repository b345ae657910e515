
#include "core/chain/Edges.h"
#include "core/chain/compile/Distortions.h"
#include "core/expr/Syntax.h"

#include <algorithm>
#include <set>

namespace ridgeline::chain {
namespace {

QStringList namesRead(const Expr& value) {
    QStringList names;
    for (const QString& entry : listEntries(value).value_or(QStringList(value))) {
        const Node node = parseExpression(entry);
        names << textsOf(namesIn(node), [](const Node* name) { return withoutIndices(name->name); });
    }
    return names;
}

} // namespace

std::vector<bool> timedElements(const Chain& chain, std::size_t reader, const Expr& value) {
    std::vector<bool> isTimed(chain.elements.size());
    std::set<std::pair<std::size_t, Expr>> seen{{reader, value}};
    for (std::vector open{*seen.begin()}; !open.empty();) {
        const std::size_t end = open.back().first;
        const QStringList read = namesRead(open.back().second);
        open.pop_back();
        const std::vector<bool> isBefore = elementsBefore(chain, end);
        for (std::size_t at = 0; at < chain.elements.size(); ++at) {
            const Element& element = chain.elements[at];
            if (at != end && !isBefore[at])
                continue;
            for (const auto& [name, text] : isStart(element) ? chain.attributes : element.bindings("set")) {
                if (!read.contains(withoutIndices(name)) || !findNamed(chain.attributes, withoutIndices(name)))
                    continue;
                if (seen.emplace(at, text).second)
                    open.emplace_back(at, text);
                if (!namesRead(text).contains("time"))
                    continue;
                const std::vector<bool> isAfter = elementsAfter(chain, at);
                for (std::size_t i = 0; i < isTimed.size(); ++i)
                    isTimed[i] = isTimed[i] || (isAfter[i] && isBefore[i]);
            }
        }
    }
    return isTimed;
}

QString stopwatchStart(const Expr& value) {
    const Node node = parseExpression(value);
    const bool isDifference = node.op == Op::Subtract && node.arguments.size() == 2 &&
                              std::ranges::count(node.arguments, Op::Name, &Node::op) == 2;
    return isDifference && node.arguments[0].name == "time" ? node.arguments[1].name : QString();
}

} // namespace ridgeline::chain
