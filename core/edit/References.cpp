#include "core/edit/References.h"

#include "core/chain/Hierarchy.h"
#include "core/chain/Names.h"
#include "core/expr/Indices.h"
#include "core/expr/NameUses.h"
#include "core/model/Vocabulary.h"
#include "core/project/Fields.h"

namespace ridgeline {
namespace {

using Definition = const QString*;
/// What the parts of a dotted name mean, as far as they mean something.
using Path = std::vector<Definition>;

template <class List> Definition definitionIn(const List& list, const QString& name) {
    const auto* found = findNamed(list, name);
    return found ? &found->name : nullptr;
}

Definition definitionIn(const QStringList& list, const QString& name) {
    const qsizetype index = list.indexOf(name);
    return index < 0 ? nullptr : &list[index];
}

/// Finds the references, and looks each up.
class ReferenceFinder {
public:
    explicit ReferenceFinder(Project& project)
        : m_project(project), m_model(project.model.chain), m_hierarchy(m_model), m_vocabulary(project) {}

    std::vector<Reference> find() {
        forEachField(fields(m_project), {}, [&](const Field& field, const QString& place) { visit(field, place); });
        return std::move(m_found);
    }

private:
    void visit(const Field& field, const QString& place) {
        if (field.meaning == Meaning::Name || field.meaning == Meaning::LongText)
            return;
        m_place = place;
        const chain::PlaceInModel at(m_project, m_hierarchy, place);
        m_address = at.address;
        m_viewpoint = at.viewpoint;
        const QLatin1String key(field.key);
        if (std::holds_alternative<Cells*>(field.target))
            return visitCells(m_project.tables[place.section('[', 1).section(']', 0, 0).toULongLong()]);
        for (const FieldText& each : textsIn(field, place)) {
            m_viewpoint.before = each.binding;
            if (each.binding)
                visitKey(*each.binding, key);
            visitText(*each.text, field.meaning, key);
        }
    }

    void visitKey(Binding& binding, QLatin1String key) {
        if (isWithin(m_place, "scenarios")) {
            const QString name = withoutIndices(binding.name);
            m_found.push_back({m_place, &binding.name, 0, name.size(), outermost({name}).front()});
            if (const Factor* factor = findNamed(m_project.factors, name); factor && !factor->values.isEmpty())
                add(binding.value, definitionIn(factor->values, binding.value));
        } else if (key == QLatin1String("set")) {
            visitExpression(binding.name);
        } else if (m_address.item && m_address.item->kind == Item::Kind::Unit) {
            if (const UnitType* type = findNamed(m_model.unitTypes, level().units[m_address.item->index].type))
                add(binding.name, key == QLatin1String("externals") ? definitionIn(type->externals, binding.name)
                                                                    : definitionIn(type->parameters, binding.name));
        }
    }

    void visitText(QString& text, Meaning meaning, QLatin1String key) {
        if (text.isEmpty())
            return;
        if (key == QLatin1String("arguments") && m_project.model.kind == ModelKind::Command)
            return visitPlaceholders(text);
        for (const Factor& factor : m_project.factors)
            if (&text == &factor.startValue)
                return visitNames(
                    text, [&](const QStringList& parts) { return Path{definitionIn(factor.values, parts[0])}; });
        switch (meaning) {
        case Meaning::Expression:
            return visitExpression(text);
        case Meaning::ElementRef:
            return add(text, chain() ? elementIn(*chain(), text) : nullptr);
        case Meaning::QueueRef:
            return visitNames(text, [&](const QStringList&) { return elementPath(chain(), text); });
        case Meaning::OtherElementRef: {
            const auto from = elementNamed(level(), chain(), elementAt(level(), *m_address.item).text("from"));
            return visitNames(text,
                              [&](const QStringList&) { return elementPath(from ? from->chain : nullptr, text); });
        }
        case Meaning::UnitRef:
            return add(text, unitIn(m_address.type, text));
        case Meaning::UnitTypeRef:
            return add(text, chain::isModule(chain::kindOf(level().units[m_address.item->index]))
                                 ? definitionIn(m_model.unitTypes, text)
                                 : nullptr);
        case Meaning::ServiceRef: {
            const UnitType* type = typeBehind(m_address.type, elementAt(level(), *m_address.item).text("unit"));
            return add(text, type ? definitionIn(type->services, text) : nullptr);
        }
        case Meaning::AttributeRef:
            return visitExpression(text);
        case Meaning::ResponseRef:
            return visitNames(
                text, [&](const QStringList& parts) { return Path{definitionIn(m_project.responses, parts[0])}; });
        case Meaning::TableRef:
            add(text, definitionIn(m_project.tables, text));
            return visitColumns(text, key);
        case Meaning::WordOrFactor:
            return add(text, definitionIn(m_project.factors, text));
        default:
            return;
        }
    }

    /// A grid's columns name factors, and a timetable's name attributes.
    void visitColumns(const QString& tableName, QLatin1String key) {
        Table* table = findNamed(m_project.tables, tableName);
        for (qsizetype i = 0;
             table && key != QLatin1String("rates") && key != QLatin1String("distances") && i < table->columns.size();
             ++i) {
            QString& column = table->columns[i];
            const Definition found =
                chain() ? definitionIn(chain()->attributes, column) : definitionIn(m_project.factors, column);
            if (found && std::ranges::count(m_found, &column, &Reference::text) == 0)
                add(column, found);
        }
    }

    void visitPlaceholders(QString& text) {
        for (qsizetype open = text.indexOf('{'); open >= 0; open = text.indexOf('{', open + 1))
            if (const qsizetype length = text.indexOf('}', open) - open - 1; length > 0) {
                const QString name = withoutIndices(text.mid(open + 1, length));
                m_found.push_back({m_place, &text, open + 1, name.size(), outermost({name}).front()});
            }
    }

    template <class Resolve> void visitNames(QString& text, const Resolve& resolve) {
        const auto first = static_cast<std::ptrdiff_t>(m_found.size());
        for (const NameUse& use : nameUsesIn(text)) {
            Path path = resolve(use.parts);
            path.resize(use.starts.size());
            for (std::size_t i = 0; i < path.size(); ++i)
                m_found.push_back(
                    {m_place, &text, use.starts[i], use.parts[static_cast<qsizetype>(i)].size(), path[i]});
        }
        std::sort(m_found.begin() + first, m_found.end(),
                  [](const Reference& a, const Reference& b) { return a.start < b.start; });
    }

    void visitExpression(QString& text) {
        visitNames(text, [&](const QStringList& parts) {
            const bool isInModel = isWithin(m_place, "model");
            const Path path = isInModel ? inModel(parts) : inResponse(parts);
            const bool isKnown =
                (parts.size() == 1 && (path.empty() || (isInModel && chain::lookUp(m_viewpoint, parts[0])))) ||
                (!path.empty() && path.size() == static_cast<std::size_t>(parts.size()) && path.back());
            const Path word = isKnown ? Path{nullptr} : wordPath(parts);
            return word.back() ? word : path;
        });
    }

    void visitCells(Table& table) {
        for (qsizetype i = 0; i < table.rows.words.size(); ++i)
            if (const Vocabulary::List* list = m_vocabulary.listOf(table, i % table.rows.width))
                visitNames(table.rows.words[i], [&](const QStringList& parts) { return wordPath(parts, list); });
    }

    void add(QString& text, Definition definition) { m_found.push_back({m_place, &text, 0, text.size(), definition}); }

    const Level& level() const { return levelOf(m_project, m_address.type); }
    const Chain* chain() const {
        return m_address.item && m_address.item->isInChain() ? &chainAt(level(), m_address.item->chain) : nullptr;
    }

    Definition elementIn(const Chain& owner, const QString& name) {
        if (!m_elements.contains(&owner))
            m_elements.insert(&owner, elementIndices(owner));
        const auto& indices = m_elements[&owner];
        return indices.contains(name) ? &owner.elements[indices[name]].name : nullptr;
    }

    Definition unitIn(int type, const QString& name) const {
        const Definition unit = definitionIn(levelOf(m_project, type).units, name);
        return unit || type == topLevel ? unit : definitionIn(m_model.unitTypes[type].externals, name);
    }

    /// The type of the unit that `name` means on a level; for an external, of the first unit that is given for it.
    const UnitType* typeBehind(int type, const QString& name) {
        const std::vector<const Unit*> units = m_hierarchy.unitsNamed(typeAt(m_project, type), name);
        return units.empty() ? nullptr : m_hierarchy.typeOf(*units.front());
    }

    Path outermost(const QStringList& parts) const {
        if (const Factor* factor = findNamed(m_project.factors, parts[0]))
            return {&factor->name, definitionIn(factor->values, parts.value(1))};
        if (const Definition parameter = definitionIn(m_project.parameters, parts[0]))
            return {parameter};
        if (const Table* table = findNamed(m_project.tables, parts[0]))
            return {&table->name, parts.size() > 1 && !table->columns.contains(parts[1])
                                      ? wordPath(parts).back()
                                      : definitionIn(table->columns, parts.value(1))};
        return {nullptr};
    }

    /// Of a member of a group, a place or a class, with or without its owner.
    Path wordPath(const QStringList& parts, const Vocabulary::List* list = nullptr) const {
        list = list ? list : m_vocabulary.listOf(parts.join('.'));
        const std::size_t number = list ? list->numberOf(parts.back()) : 0;
        if (number == 0)
            return {nullptr};
        return parts.size() > 1 ? Path{list->ownerName, list->words[number - 1]} : Path{list->words[number - 1]};
    }

    Path elementPath(const Chain* own, const QString& name) const {
        const std::optional<ChainElement> found = elementNamed(level(), own, name);
        return !found               ? Path()
               : name.contains('.') ? Path{&found->chain->name, &found->element().name}
                                    : Path{&found->element().name};
    }

    Path inModel(const QStringList& parts) {
        const QString& name = parts[0];
        if (const auto other = parts.size() > 1 ? chain::lookUp(m_viewpoint, parts.join('.')) : std::nullopt;
            other && other->origin)
            return {nullptr, other->origin};
        if (parts.size() > 1) {
            const Path path = outermost(parts);
            return path.back() && path.size() > 1 ? path : measured(m_address.type, parts);
        }
        const std::optional<chain::Definition> found = chain::lookUp(m_viewpoint, name);
        return found ? Path{found->origin} : outermost(parts);
    }

    Path inResponse(const QStringList& parts) {
        const QString& name = parts[0];
        if (name == "i" && isWithin(m_place, "responses") &&
            m_project.responses[m_place.section('[', 1).section(']', 0, 0).toULongLong()].size)
            return {};
        // A response may have the name of the output that it reports, so it sees only earlier responses.
        if (const Response* response = findNamed(m_project.responses, name); response && parts.size() == 1) {
            const bool isEarlier =
                !isWithin(m_place, "responses") ||
                response - m_project.responses.data() < m_place.section('[', 1).section(']', 0, 0).toInt();
            if (isEarlier)
                return {&response->name};
        }
        Path path = outermost(parts);
        if (path.front() && (parts.size() == 1 ? !findNamed(m_project.tables, name) : path.size() > 1 && path.back()))
            return path;
        const ModelSpec& model = m_project.model;
        const Table* grid = model.kind == ModelKind::Table ? findNamed(m_project.tables, model.table) : nullptr;
        const Path output = model.kind == ModelKind::Command ? Path{definitionIn(model.command.outputs, name)}
                            : grid                           ? Path{definitionIn(grid->columns, name)}
                                                             : measured(topLevel, parts);
        return !output.empty() && output.front() ? output : path;
    }

    /// The way down to a measure or a variable, from a level.
    Path measured(int type, const QStringList& parts) {
        Path path;
        for (qsizetype i = 0; i < parts.size(); ++i) {
            const Level& inside = levelOf(m_project, type);
            if (const Definition variable = definitionIn(inside.variables, parts[i]);
                variable || i + 1 == parts.size()) {
                path.push_back(variable);
                break;
            }
            if (const Definition unit = unitIn(type, parts[i])) {
                path.push_back(unit);
                const UnitType* inner = typeBehind(type, parts[i]);
                if (!inner)
                    break;
                type = static_cast<int>(inner - m_model.unitTypes.data());
                continue;
            }
            const Chain* owner = findNamed(inside.chains, parts[i]);
            owner = owner ? owner : findNamed(inside.services, parts[i]);
            path.push_back(owner ? &owner->name : nullptr);
            if (owner && i + 2 < parts.size())
                path.push_back(elementIn(*owner, parts[i + 1]));
            break;
        }
        return path;
    }

    Project& m_project;
    const ProcessChain& m_model;
    chain::Hierarchy m_hierarchy;
    Vocabulary m_vocabulary;
    QString m_place;
    Address m_address;
    chain::Viewpoint m_viewpoint;
    QHash<const Chain*, QHash<QString, std::size_t>> m_elements;
    std::vector<Reference> m_found;
};

} // namespace

std::vector<Reference> referencesIn(Project& project) {
    // Lists of names are shared with copies of the project until they are written to, and then their entries move.
    forEachField(fields(project), {}, textsIn);
    for (Table& table : project.tables)
        table.rows.words.detach();
    return ReferenceFinder(project).find();
}

} // namespace ridgeline
