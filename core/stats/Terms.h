#pragma once

#include "core/stats/Regression.h"

namespace ridgeline {

/// A polynomial's terms in the order of its analysis of variance: intercept, slopes, products, squares.
std::vector<Coefficient> polynomialTerms(const std::vector<int>& factors, Order order);

/// The factors whose range has a width.
std::vector<int> varyingFactors(const Box& coding);

/// What the term's coefficient is multiplied by.
inline double termValue(const Coefficient& term, const Point& coded, int block = 0) {
    if (term.block >= 0)
        return term.block == block ? 1 : 0;
    return (term.first < 0 ? 1 : coded[term.first]) * (term.second < 0 ? 1 : coded[term.second]);
}

} // namespace ridgeline
