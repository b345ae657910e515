#pragma once

namespace ridgeline {

/// What a text means; for a list or bindings, each of its values.
enum class Meaning {
    Text,
    LongText,
    /// Defines a name.
    Name,
    Expression,
    /// A number, or for an option a word; never an expression.
    Literal,
    ElementRef,
    UnitRef,
    UnitTypeRef,
    ServiceRef,
    AttributeRef,
    ResponseRef,
    TableRef,
    /// One of the field's words, or a categorical factor whose choices are such words.
    WordOrFactor,
    MethodRef,
};

} // namespace ridgeline
