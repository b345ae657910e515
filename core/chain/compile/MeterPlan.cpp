#include "core/chain/compile/MeterPlan.h"

#include "core/expr/Indices.h"

namespace ridgeline::chain {
namespace {

QStringList indicesIn(const QString& path) {
    QStringList indices;
    for (qsizetype at = 0; at <= path.size(); ++at) {
        const qsizetype open = path.indexOf(u'[', at), dot = path.indexOf(u'.', at), end = dot < 0 ? path.size() : dot;
        const bool hasIndex = open >= 0 && open < end;
        at = hasIndex ? std::max(open, path.indexOf(u']', open)) + 1 : end;
        indices << (hasIndex ? path.mid(open + 1, at - open - 2) : QString());
        at = std::min(at, path.size());
    }
    return indices;
}

bool covers(const QStringList& asked, const QStringList& own, bool ofAnyClass) {
    return std::ranges::equal(asked, own, [&](const QString& wanted, const QString& index) {
        if (index.startsWith(u'='))
            return wanted == QStringView(index).sliced(1);
        return wanted.isEmpty() || wanted == index || (ofAnyClass && index.isEmpty());
    });
}

} // namespace

MeterPlan::MeterPlan(Network& network, const std::vector<OutputRequest>& requests, bool hasWholeModel, Scope& words)
    : m_network(network), m_hasWholeModel(hasWholeModel) {
    for (const OutputRequest& request : requests) {
        const auto index = static_cast<int>(m_asked.size());
        Asked& asked = m_asked.emplace_back(Asked{request, &addSubject(request.name, words)});
        asked.variable->readings[Measure::Bias::Stays].push_back(index);
        const qsizetype dot = request.name.lastIndexOf(u'.');
        asked.word = dot < 0 ? std::nullopt : measureNamed(request.name.sliced(dot + 1));
        if (!asked.word)
            continue;
        const Measure& measure = *asked.word->measure;
        Subject& subject = *(asked.subject = &addSubject(request.name.first(dot), words));
        subject.asked[measure.word];
        if (measure.reading <= Measure::Reading::Area)
            subject.meters[{measure.meter, asked.word->component}];
        // What is left at the end takes nothing from an earlier stretch but its own unfinished times.
        if (!request.stretch || request.stretch->period > 0)
            subject.readings[measure.bias].push_back(index);
    }
}

MeterPlan::Subject& MeterPlan::addSubject(const QString& path, Scope& words) {
    QStringList indices = indicesIn(path);
    for (QString& index : indices)
        if (const std::optional<Symbol> word = isValidName(index) ? words.find(index) : std::nullopt)
            index = exactNumber(word->value);
    std::deque<Subject>& alike = m_subjects[withoutIndices(path)];
    const auto found = std::ranges::find(alike, indices, &Subject::indices);
    return found == alike.end() ? alike.emplace_back(Subject{indices}) : *found;
}

std::vector<MeterPlan::Subject*> MeterPlan::subjectsOf(const QString& path, bool ofAnyClass) {
    std::vector<Subject*> subjects;
    const auto addFor = [&](const QString& name) {
        const auto alike = m_subjects.find(withoutIndices(name));
        if (alike == m_subjects.end())
            return;
        const QStringList own = indicesIn(name);
        for (Subject& subject : alike->second)
            if (covers(subject.indices, own, ofAnyClass)) {
                subject.exists = subject.exists || !ofAnyClass;
                subjects.push_back(&subject);
            }
    };
    addFor(path);
    for (auto [alias, end] = std::as_const(m_aliases).equal_range(path); alias != end; ++alias)
        addFor(*alias);
    return subjects;
}

std::vector<MeterPlan::Subject*> MeterPlan::owners(QString path, bool ofAnyClass) {
    // What a class costs counts in its chain already.
    const bool isOfClass = path.contains(u'=');
    std::vector<Subject*> subjects;
    for (; !path.isEmpty() && path.contains(u'=') == isOfClass; path.truncate(path.lastIndexOf(u'.')))
        append(subjects, subjectsOf(path, ofAnyClass));
    if (m_hasWholeModel && !isOfClass)
        append(subjects, subjectsOf(wholeModel()));
    return subjects;
}

std::vector<double> MeterPlan::classesOf(const QString& path) const {
    const QString bare = withoutIndices(path);
    std::set<double> classes;
    for (auto alike = m_subjects.lower_bound(bare); alike != m_subjects.end() && alike->first.startsWith(bare); ++alike)
        for (const Subject& subject : alike->second)
            if (const auto value = literalNumber(subject.indices.value(bare.count(u'.')));
                value && asWhole(*value) && isWithin(alike->first, bare))
                classes.insert(*value);
    return {classes.begin(), classes.end()};
}

std::vector<int> MeterPlan::readings(const QString& path, Measure::Bias bias) {
    std::vector<int> all;
    for (Subject* subject : bias == Measure::Bias::Costs ? owners(path, true) : subjectsOf(path, true))
        append(all, subject->readings[bias]);
    return all;
}

std::vector<int> MeterPlan::ownReadings(const QString& path) {
    std::vector<int> all;
    for (Subject* subject : subjectsOf(path))
        append(all, subject->readings[Measure::Bias::Stays]);
    return all;
}

Probe MeterPlan::probe(const QString& path) {
    if (subjectsOf(path).empty())
        return {};
    return {meter<TimeAverage>(path, "population"),
            meter<TimeAverage>(path, "queue"),
            meter<Observations>(path, "waiting"),
            meter<Observations>(path, "turnaround"),
            meter<Sum>(path, "count"),
            meter<Sum>(path, "lost")};
}

bool MeterPlan::isAsked(const QString& path, const char* word) {
    return std::ranges::any_of(subjectsOf(path), [&](const Subject* subject) { return subject->asked.contains(word); });
}

void MeterPlan::addShare(const QString& path, const char* word, const Share& share) {
    for (Subject* subject : subjectsOf(path))
        if (subject->asked.contains(word))
            subject->asked[word].push_back(share);
}

void MeterPlan::addPlaces(const QString& path, Places& places, bool costsWhenBusy, bool costsWhenIdle) {
    for (Subject* owner : owners(path)) {
        owner->places.push_back(&places);
        const bool wantsUtilization = owner->asked.contains("utilization");
        if (wantsUtilization || (owner->wantsCost() && costsWhenBusy))
            ensure(places.busy);
        if (wantsUtilization)
            ensure(places.available);
        if (owner->wantsCost() && costsWhenIdle)
            ensure(places.idle);
    }
}

TimeAverage* MeterPlan::addVariable(const QString& path, std::size_t slot) {
    for (Subject* subject : subjectsOf(path))
        subject->globals.push_back(slot);
    return meter<TimeAverage>(path, "variable");
}

Sum* MeterPlan::addCharge(const QString& path) {
    Sum* charge = nullptr;
    for (Subject* owner : owners(path))
        if (owner->wantsCost()) {
            ensure(charge);
            owner->charges.push_back(charge);
        }
    return charge;
}

} // namespace ridgeline::chain
