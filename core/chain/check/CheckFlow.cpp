#include "core/chain/Edges.h"
#include "core/chain/check/Checker.h"

namespace ridgeline::chain {
namespace {

class FlowCheck {
    using Role = ElementKind::Role;

public:
    FlowCheck(Checker& check, const Chain& chain, const QString& place)
        : m_check(check), m_elements(chain.elements), m_place(place + ".elements"), m_indices(elementIndices(chain)),
          m_edges(m_elements.size()), m_spawned(m_elements.size()), m_joins(m_elements.size()),
          m_regions(m_elements.size()), m_ids(namesOf(m_elements)) {}

    void run(const Level& level, const Chain& chain, bool isService) {
        for (std::size_t i = 0; i < m_elements.size(); ++i)
            readEdges(i);
        readTakes(level, chain);
        findStarts(isService);
        if (m_open.empty())
            return;
        walk();
        for (std::size_t i = 0; m_isWhole && i < m_elements.size(); ++i)
            if (!m_regions[i])
                m_check.warn(placeOf(i), Tr::tr("No process can get to '%1'.").arg(m_elements[i].name));
    }

private:
    /// The join that a process is heading for, or `outside` of all forks.
    using Region = std::size_t;
    static constexpr Region outside = SIZE_MAX;

    QString placeOf(std::size_t index) const { return itemPlace(m_place, index); }

    std::optional<std::size_t> target(const QString& id, const QString& place) {
        const auto found = m_indices.constFind(id);
        if (id.isEmpty())
            m_check.error(place, Tr::tr("Say which element comes next."));
        else if (found == m_indices.cend())
            m_check.error(place,
                          Tr::tr("There is no element '%1' in this chain.").arg(id) + m_check.suggest(id, m_ids));
        else if (isStart(m_elements[*found]))
            m_check.error(place, Tr::tr("Processes start at '%1'. Nothing can lead to it.").arg(id));
        else
            return *found;
        m_isWhole = false;
        return std::nullopt;
    }

    void readEdges(std::size_t index) {
        const Element& element = m_elements[index];
        for (const Exit& exit : exitsOf(element)) {
            // Whether these may stay open is for the kind to say.
            const bool isOptional = exit.field ? exit.field->openedBy != nullptr : hasRole(element, Role::Switch);
            if (isOptional && exit.target.isEmpty())
                continue;
            if (const auto to = target(exit.target, childPlace(placeOf(index), exit.place())))
                (exit.field && exit.field->isForNew ? m_spawned : m_edges)[index].push_back(*to);
        }
        if (hasRole(element, Role::Fork))
            readJoin(index);
    }

    /// Those who are taken from an element go on where the take says, in whichever chain that is.
    void readTakes(const Level& level, const Chain& chain) {
        for (std::size_t i = 0; i < chainCount(level); ++i)
            for (const Element& take : chainAt(level, i).elements) {
                const auto from = take.has("from") && take.has("to")
                                      ? elementNamed(level, &chainAt(level, i), take.text("from"))
                                      : std::nullopt;
                if (const auto to =
                        from && from->chain == &chain ? elementNamed(level, &chain, take.text("to")) : std::nullopt;
                    to && to->chain == &chain && !isStart(to->element()))
                    m_edges[from->index].push_back(to->index);
            }
    }

    void readJoin(std::size_t fork) {
        const QString& id = m_elements[fork].text("join");
        const auto found = m_indices.constFind(id);
        if (found != m_indices.cend() && hasRole(m_elements[*found], Role::Join)) {
            m_joins[fork] = *found;
            return;
        }
        m_isWhole = false;
        m_check.error(placeOf(fork) + ".join", id.isEmpty() ? Tr::tr("Say at which join the branches meet.")
                                                            : Tr::tr("There is no join '%1' in this chain.").arg(id) +
                                                                  m_check.suggest(id, m_ids));
    }

    void findStarts(bool isService) {
        for (std::size_t i = 0; i < m_elements.size(); ++i) {
            const Role role = kindOf(m_elements[i]).role;
            if (role != Role::Source && role != Role::Entry)
                continue;
            if (role == Role::Source && isService)
                m_check.error(placeOf(i), Tr::tr("A service starts at an entry. A source belongs in a chain."));
            else if (role == Role::Entry && !isService)
                m_check.error(placeOf(i), Tr::tr("A chain starts at a source. An entry belongs in a service."));
            else if (isService && !m_open.empty())
                m_check.error(placeOf(i), Tr::tr("A service has only one entry."));
            reach(i, outside);
        }
        if (m_open.empty())
            m_check.error(m_place, isService ? Tr::tr("A service needs an entry, where its callers come in.")
                                             : Tr::tr("A chain needs a source, where its processes arrive."));
    }

    /// A join lies in the region around its fork.
    void reach(std::size_t index, Region region) {
        if (!m_regions[index]) {
            m_regions[index] = region;
            m_open.push_back(index);
        } else if (*m_regions[index] != region) {
            report(index, Tr::tr("'%1' can be reached both inside and outside the branches of a fork. Each branch "
                                 "must end at its fork's join."));
        }
    }

    void report(std::size_t index, const QString& message) {
        m_isWhole = false;
        if (!m_reported.contains(index))
            m_check.error(placeOf(index), message.arg(m_elements[index].name));
        m_reported.insert(index);
    }

    void walk() {
        while (!m_open.empty()) {
            const std::size_t index = m_open.back();
            m_open.pop_back();
            const Role role = kindOf(m_elements[index]).role;
            Region region = *m_regions[index];
            if (region != outside && role == Role::Sink)
                report(index, Tr::tr("A branch of a fork ends at '%1'. It must end at the fork's join."));
            if (region != outside && kindOf(m_elements[index]).needsWholeProcess(m_elements[index]))
                report(index, Tr::tr("'%1' lies in a branch of a fork. Only whole processes can be gathered, be split "
                                     "or take others along."));
            if (role == Role::Fork) {
                if (!m_joins[index])
                    continue;
                reach(*m_joins[index], region);
                region = *m_joins[index];
            }
            for (const std::size_t next : m_edges[index])
                goOn(next, region);
            for (const std::size_t next : m_spawned[index])
                goOn(next, outside);
        }
    }

    void goOn(std::size_t next, Region region) {
        if (!hasRole(m_elements[next], Role::Join))
            reach(next, region);
        else if (next != region)
            report(next, Tr::tr("A process can get to the join '%1' without coming from its fork."));
    }

    Checker& m_check;
    const std::vector<Element>& m_elements;
    QString m_place;
    QHash<QString, std::size_t> m_indices;
    /// For each element, where its processes go on, and where it starts new ones.
    std::vector<std::vector<std::size_t>> m_edges, m_spawned;
    std::vector<std::optional<std::size_t>> m_joins;
    std::vector<std::optional<Region>> m_regions;
    std::vector<std::size_t> m_open;
    QSet<std::size_t> m_reported;
    QStringList m_ids;
    /// No edge is broken, so what is not reached is really out of reach.
    bool m_isWhole = true;
};

} // namespace

void checkFlow(Checker& check, const Level& level, const Chain& chain, bool isService, const QString& place) {
    FlowCheck(check, chain, place).run(level, chain, isService);
}

} // namespace ridgeline::chain
