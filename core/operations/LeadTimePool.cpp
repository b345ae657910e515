#include "core/operations/LeadTimePool.h"

#include <set>

namespace ridgeline {

QString LeadTimePool::chainOf(std::size_t site) const {
    return withoutIndices(m_network.sites[site].path).section('.', 0, -2);
}

void LeadTimePool::add(const chain::ProfiledReplication& replication) {
    m_replications += 1;
    std::map<QString, std::vector<const chain::SinkTimes*>> ending;
    for (const auto& [site, times] : replication.sinks)
        for (const bool isSink : {false, true}) {
            const QString name = isSink ? withoutIndices(m_network.sites[site].path) : chainOf(site);
            Subject& subject = m_subjects[name];
            subject.rank = std::min(subject.rank, site);
            subject.isSink = isSink;
            subject.values.merge(times.values);
            ending[name].push_back(&times);
        }
    for (const auto& [name, sinks] : ending)
        addMeans(m_subjects[name], sinks);
    for (const auto& [site, ages] : replication.ages)
        m_subjects[chainOf(site)].ages.merge(ages);
}

void LeadTimePool::addMeans(Subject& subject, const std::vector<const chain::SinkTimes*>& sinks) const {
    double count = 0, whole = 0;
    for (const chain::SinkTimes* sink : sinks)
        count += sink->count;
    for (const chain::SinkTimes* sink : sinks) {
        auto next = subject.parts.begin();
        for (const auto& [key, sum] : sink->sums) {
            const QString element = withoutIndices(m_network.sites[key / leadTimeActivities].path);
            auto part = std::ranges::find(subject.parts, element, &LeadTimePart::element);
            if (part == subject.parts.end())
                part = subject.parts.insert(next, {element, std::vector<double>(leadTimeActivities)});
            part->times[key % leadTimeActivities] += sum / count;
            whole += sum / count;
            next = part + 1;
        }
    }
    subject.mean.add(whole);
}

std::vector<LeadTimes> LeadTimePool::results(const std::vector<LeadTimeTarget>& targets) {
    std::map<std::pair<std::size_t, bool>, LeadTimes> ordered;
    for (auto& [name, subject] : m_subjects) {
        const double count = subject.values.count(), open = subject.ages.count();
        // The only sink of a chain says nothing that the chain does not, unless the project asks about it.
        const bool isRepeat = subject.isSink && m_subjects.at(name.section('.', 0, -2)).values.count() == count &&
                              std::ranges::count(targets, name, &LeadTimeTarget::subject) == 0;
        if (count == 0 || isRepeat)
            continue;
        LeadTimes times{.subject = name,
                        .mean = subject.mean.value(),
                        .parts = subject.parts,
                        .count = count / m_replications,
                        .unfinished = open / m_replications};
        for (LeadTimePart& part : times.parts)
            for (double& time : part.times)
                time /= times.mean.n;
        std::set<double> points{subject.values.at(99.5), subject.values.at(99.9)};
        for (int percent = 0; percent <= 100; ++percent)
            points.insert(subject.values.at(percent));
        for (const LeadTimeTarget& target : targets)
            if (target.subject == name)
                points.insert(target.time);
        for (const double time : points) {
            const double limit = chain::Observations::Share{time}.latest();
            times.times.push_back(time);
            times.shares.push_back(subject.values.countUpTo(limit) / (count + open - subject.ages.countUpTo(limit)));
        }
        ordered[{subject.rank, subject.isSink}] = std::move(times);
    }
    return mapped(ordered, [](const auto& each) { return each.second; });
}

} // namespace ridgeline
