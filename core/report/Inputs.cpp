#include "core/report/Inputs.h"

#include "core/chain/Kind.h"

namespace ridgeline {
namespace {

using chain::FieldSpec;

/// Empty for a field that is blank.
QString inputText(const Settings& settings, const FieldSpec& field, const QString& timeUnit) {
    using enum FieldSpec::Form;
    if (!settings.has(field.key))
        return {};
    const auto timed = [&](const QString& text) {
        return field.isTime && !timeUnit.isEmpty() && literalNumber(text) ? text + ' ' + timeUnit : text;
    };
    switch (field.form) {
    case Text:
        return timed(settings.text(field.key));
    case List:
        return textsOf(settings.list(field.key), timed).join(", ");
    case Bindings:
        return assignmentLines(settings.bindings(field.key)).join("; ");
    case Flag:
        return field.standard == 0 ? Tr::tr("yes") : Tr::tr("no");
    case Choice: {
        const qsizetype index = field.wordKeys().indexOf(settings.text(field.key));
        return index < 0 ? settings.text(field.key) : field.words[static_cast<std::size_t>(index)].label.text();
    }
    default:
        break;
    }
    return textsOf(settings.records(field.key),
                   [&](const Settings& record) {
                       QStringList parts;
                       for (const FieldSpec& inner : field.fields)
                           if (const QString text = inputText(record, inner, timeUnit); !text.isEmpty())
                               parts << (field.form == Tuples ? text : inner.label.text() + ": " + text);
                       return parts.join(field.form == Tuples ? " → " : field.form == Record ? ". " : ", ");
                   })
        .join("; ");
}

/// The flow is in the diagram.
bool isInput(const FieldSpec& field) {
    return field.meaning == Meaning::Expression || field.meaning == Meaning::TableRef ||
           field.meaning == Meaning::WordOrFactor ||
           (field.meaning == Meaning::UnitRef && field.form != FieldSpec::Form::Text);
}

class InputRows {
public:
    InputRows(FindingTable& table, const QString& timeUnit) : m_table(table), m_timeUnit(timeUnit) {}

    void add(const QString& part, const QString& input, const QString& value) {
        if (value.isEmpty())
            return;
        m_table.rows.push_back({std::exchange(m_last, part) == part ? QString() : part, input, value});
    }
    void add(const QString& part, const Bindings& values) {
        for (const auto& [name, value] : values)
            add(part, name, value);
    }
    void addLevel(const Level& level, const QString& prefix) {
        add(prefix + Tr::tr("Variables"), level.variables);
        for (const Unit& unit : level.units)
            addPart(prefix + unit.title(), unit, chain::kindOf(unit));
        for (const auto* chains : {&level.chains, &level.services})
            for (const Chain& chain : *chains) {
                add(prefix + chain.title(), chain.attributes);
                for (const Element& element : chain.elements) {
                    const QString title = prefix + chain.title() + " › " + element.title();
                    addPart(title, element, chain::kindOf(element));
                    add(title, Tr::tr("Cost"), element.cost);
                }
            }
    }

private:
    void addPart(const QString& title, const Part& part, const chain::Kind& kind) {
        for (const FieldSpec& field : kind.fields)
            if (isInput(field))
                add(title,
                    part.has("service") && field.key == std::string_view("arguments")
                        ? part.text("unit") + '.' + part.text("service")
                        : field.label.text(),
                    inputText(part, field, m_timeUnit));
    }

    FindingTable& m_table;
    QString m_timeUnit, m_last;
};

} // namespace

FindingTable inputsTable(const Project& project) {
    const ProcessChain& model = project.model.chain;
    const bool isChain = project.model.kind == ModelKind::ProcessChain;
    FindingTable table{{{Tr::tr("Part"), Tr::tr("Input"), Tr::tr("Value")}},
                       isChain && !model.timeUnit.isEmpty()
                           ? Tr::tr("What the results rest on, with times in %1").arg(model.timeUnit)
                           : Tr::tr("What the results rest on")};
    InputRows rows(table, model.timeUnit);
    rows.add(Tr::tr("Parameters"), project.parameters);
    if (!isChain)
        return table;
    rows.addLevel(model, {});
    for (const UnitType& type : model.unitTypes) {
        rows.add(type.title(), type.parameters);
        rows.addLevel(type, type.title() + " › ");
    }
    return table;
}

TextTable firstRows(const Table& table, qsizetype most) {
    TextTable shown{table.columns};
    for (qsizetype row = 0; row < std::min(table.rows.rowCount(), most); ++row) {
        QStringList& cells = shown.rows.emplace_back();
        for (qsizetype column = 0; column < table.rows.width; ++column)
            cells << (table.rows.word(row, column).isEmpty() ? formatNumber(table.rows.at(row, column), 10)
                                                             : table.rows.word(row, column));
    }
    return shown;
}

std::vector<FindingTable> inputDataTables(const Project& project) {
    constexpr qsizetype mostRows = 48;
    return mapped(project.tables, [](const Table& data) {
        const qsizetype count = data.rows.rowCount(), shown = count > mostRows ? mostRows / 4 : count;
        const QString title = data.label.isEmpty() ? data.name : data.label + " (" + data.name + ')';
        return FindingTable{firstRows(data, shown),
                            shown < count ? Tr::tr("%1: the first %2 of %3 rows").arg(title).arg(shown).arg(count)
                                          : title};
    });
}

} // namespace ridgeline
