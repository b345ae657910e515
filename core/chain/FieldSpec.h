#pragma once

#include "core/base/Text.h"
#include "core/expr/Indices.h"
#include "core/model/ProcessChain.h"
#include "core/model/Project.h"

namespace ridgeline::chain {

class Hierarchy;

/// Where an element or a unit stands.
struct Surroundings {
    const Project& project;
    Hierarchy& hierarchy;
    /// Null at the top of the model.
    const UnitType* type = nullptr;
    /// Null for a unit.
    const Chain* chain = nullptr;

    const Level& level() const { return type ? static_cast<const Level&>(*type) : project.model.chain; }
    QStringList unitNames() const { return project.model.chain.unitNamesIn(type); }
};

enum class Range { Any, NotNegative, Positive, Probability, Whole, WholeFromZero, WholeFromOne };

/// When an expression is worked out, which decides what it may read.
enum class Use {
    Anytime,
    AtStart,
    OnChange,
    AsCondition,
    /// At the start, and alike in all replications.
    Fixed
};

struct Rule {
    Range range = Range::Any;
    Use use = Use::Anytime;

    bool isWhole() const { return range >= Range::Whole; }
};

struct FieldSpec;

/// What sets a field apart from a plain expression.
struct FieldTraits {
    enum class Form {
        Text,
        List,
        Bindings,
        Flag,
        /// One of `words`. The first is stored as a blank.
        Choice,
        /// The rest hold `fields`: one record or none, a list of them, or a list that a file holds as arrays.
        Record,
        Records,
        Tuples
    };
    struct Word {
        const char* key;
        Phrase label;
    };

    Form form = Form::Text;
    Meaning meaning = Meaning::Expression;
    Rule rule;
    /// In place of `rule`, where that hangs on other fields.
    Rule (*ruleFor)(const Part&, const Surroundings&) = nullptr;
    bool isRequired = false;
    /// Where this says no, the inspector leaves the field out while it is blank.
    bool (*applies)(const Part&, const Surroundings&) = nullptr;
    /// A span or a point of the model's time.
    bool isTime = false;
    /// So much in each unit of the model's time, as a speed.
    bool isPerTime = false;
    /// It is worked out when there is no process, so it reads no attributes.
    bool isWithoutProcess = false;
    /// Names that only this field can read, as its locals.
    std::vector<const char*> ownWords;
    /// It reads the attributes of a process that waits at the part's `from`, as `other.size`.
    bool readsOther = false;
    /// The value of each binding may be a list.
    bool mayBeList = false;
    /// What a blank stands for. A flag with a standard of 1 is on, and is given where it is off.
    double standard = 0;
    /// What a new part starts with. For records, any text asks for one.
    const char* fresh = "";
    /// It names elements that a process can go on to.
    bool isExit = false;
    /// The field that opens this exit, which is otherwise absent.
    const char* openedBy = nullptr;
    /// For a single exit: what stands on its edge, and whether those who take it are new processes.
    Phrase exitLabel;
    bool isForNew = false;
    std::vector<Word> words;
    std::vector<FieldSpec> fields;
};

/// One field of a kind. Files, the schema, the inspector, the checks of ranges and names, completion, renaming and
/// "make this a factor" all follow from it.
struct FieldSpec : FieldTraits {
    FieldSpec(const char* name, Phrase caption, Phrase explanation = {}, FieldTraits traits = {})
        : FieldTraits(std::move(traits)), key(name), label(caption), help(explanation) {}

    const char* key;
    Phrase label, help;

    Rule ruleIn(const Part& part, const Surroundings& where) const { return ruleFor ? ruleFor(part, where) : rule; }
    QStringList wordKeys() const { return textsOf(words, &Word::key); }
};

/// `path` is a place within a part, as `cases[1].when`. Null where it leads to no field.
const FieldSpec* findSpec(const std::vector<FieldSpec>& fields, const QString& path);

/// Gives each field what a new part starts with.
void fillFresh(Settings& settings, const std::vector<FieldSpec>& fields);

/// The categorical factor that a field of Meaning::WordOrFactor names, if it does.
const Factor* choosingFactor(const Project& project, const QString& text);
/// The words that such a field can come to.
QStringList possibleWords(const Project& project, const QString& text);

} // namespace ridgeline::chain
