#include "core/stats/Terms.h"

#include "core/base/Text.h"

namespace ridgeline {

std::vector<Coefficient> polynomialTerms(const std::vector<int>& factors, Order order) {
    std::vector<Coefficient> terms(1);
    for (const int factor : factors)
        terms.push_back({factor});
    if (order == Order::Quadratic)
        for (std::size_t i = 0; i < factors.size(); ++i)
            for (std::size_t j = i + 1; j < factors.size(); ++j)
                terms.push_back({factors[i], factors[j]});
    if (order != Order::Linear)
        for (const int factor : factors)
            terms.push_back({factor, factor});
    return terms;
}

std::vector<int> varyingFactors(const Box& coding) {
    std::vector<int> factors;
    for (std::size_t i = 0; i < coding.size(); ++i)
        if (coding.halfWidth(i) > 0)
            factors.push_back(static_cast<int>(i));
    return factors;
}

QString termName(const Coefficient& term, const QStringList& factors, const QStringList& blocks) {
    if (term.block >= 0)
        return term.block < blocks.size() ? blocks[term.block] : Tr::tr("Block %1").arg(term.block + 1);
    if (term.first < 0)
        return "(Intercept)";
    if (term.second < 0)
        return factors[term.first];
    return factors[term.first] + (term.first == term.second ? "^2" : ":" + factors[term.second]);
}

QString anovaSourceName(AnovaRow::Source source) {
    switch (source) {
    case AnovaRow::Source::Blocks:
        return Tr::tr("Blocks");
    case AnovaRow::Source::Linear:
        return Tr::tr("Linear terms");
    case AnovaRow::Source::Interactions:
        return Tr::tr("Interactions");
    case AnovaRow::Source::Squares:
        return Tr::tr("Squares");
    case AnovaRow::Source::Residual:
        return Tr::tr("Residual");
    case AnovaRow::Source::LackOfFit:
        return Tr::tr("Lack of fit");
    case AnovaRow::Source::PureError:
        return Tr::tr("Pure error");
    }
    return {};
}

} // namespace ridgeline
