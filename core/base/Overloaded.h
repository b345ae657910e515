#pragma once

namespace ridgeline {

/// One visitor for std::visit, from a lambda for each alternative.
template <class... Cases> struct Overloaded : Cases... {
    using Cases::operator()...;
};
template <class... Cases> Overloaded(Cases...) -> Overloaded<Cases...>;

} // namespace ridgeline
