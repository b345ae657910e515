#include "core/optimize/trust/AvoidOverload.h"

#include "core/optimize/Outcomes.h"

namespace ridgeline {
namespace {

/// A design is checked in rounds of so many replications, and at most so many rounds.
constexpr int checkSize = 4;
constexpr int mostChecks = 3;

class OverloadCheck {
public:
    OverloadCheck(Study& study, bool maySimulate)
        : m_study(study), m_criterion(study.criterion()), m_maySimulate(maySimulate) {
        for (auto& [point, design] : pooledByDesign(study.evaluations()))
            if (design.worked())
                m_designs.push_back(std::move(design));
        std::ranges::stable_sort(m_designs, {}, [&](const Evaluation& each) { return m_criterion.rank(each.means()); });
    }

    void run(Ending& ending) {
        const Recommendation answer = *m_study.best();
        const bool isSound =
            m_study.isTemptedByOverload() ? passes(answer.point) : !overloadNear(answer.point).isLikely();
        const Overload ofAnswer = overloadNear(answer.point);
        if (const std::optional<Point> other = isSound ? std::nullopt : soundDesign(answer.point)) {
            m_study.recommend(m_study.pooled(*other));
            const Message why = Message::tr("Work may pile up at the design that the search ended with. The answer is "
                                            "the best design found at which it does not.");
            m_study.record({why});
            if (ending.reason == StopReason::Converged)
                ending = {StopReason::NoImprovement, why};
            return tellWhy(ofAnswer);
        }
        const Rank toBeat = m_criterion.rank(means(answer.responses));
        for (const Evaluation& design : m_designs)
            if (const Overload overload = overloadOf(m_criterion, design);
                isSound && overload.level == Overload::Level::Clear && m_criterion.rank(design.means()) < toBeat)
                return tellWhy(overload);
    }

private:
    /// For an answer that was only predicted, the nearest design stands in.
    Overload overloadNear(const Point& point) const {
        const Evaluation own = m_study.pooled(point);
        return overloadOf(m_criterion,
                          own.worked() ? own : *std::ranges::min_element(m_designs, {}, [&](const Evaluation& each) {
                              return m_study.bounds().distance(each.point, point);
                          }));
    }

    /// Of the many designs at the edge of an overload, the best was lucky. So only fresh replications count.
    bool passes(const Point& point) {
        Evaluation fresh{point};
        for (int round = 0; round < mostChecks && m_maySimulate && m_study.remaining() >= checkSize; ++round) {
            try {
                addReplications(
                    fresh,
                    m_study.evaluate({{point, Role::Candidate, checkSize, Trial::Numbers::Independent}}).front());
            } catch (const SearchEnded&) {
                m_maySimulate = false;
            }
            if (const Overload overload = overloadOf(m_criterion, fresh);
                overload.level == Overload::Level::None || overload.isLikely())
                break;
        }
        if (fresh.cost() > 0)
            return fresh.worked() && overloadOf(m_criterion, fresh).level == Overload::Level::None;
        return m_study.pooled(point).worked() && overloadNear(point).level == Overload::Level::None;
    }

    /// The best design that passes, or else the best that is not likely to be overloaded, if `answer` is.
    std::optional<Point> soundDesign(const Point& answer) {
        std::vector<Point> hopeful;
        for (const Evaluation& design : m_designs)
            if (design.point != answer && !overloadOf(m_criterion, design).isLikely())
                hopeful.push_back(design.point);
        // A doubt alone is no reason to give up a constraint.
        if (!overloadNear(answer).isLikely())
            std::erase_if(hopeful, [&](const Point& point) {
                return !m_criterion.rank(m_study.pooled(point).means()).isFeasible();
            });
        // Next to a design that fails lie others that are much like it, so the strides grow.
        for (std::size_t i = 0, stride = 1; i < hopeful.size();
             i += stride, stride = std::min<std::size_t>(2 * stride, 4)) {
            if (passes(hopeful[i]))
                return hopeful[i];
            stride = m_study.remaining() < checkSize ? 1 : stride;
        }
        for (const Point& point : hopeful)
            if (overloadNear(answer).isLikely() && !overloadNear(point).isLikely())
                return point;
        return std::nullopt;
    }

    void tellWhy(const Overload& overload) {
        if (overload.backlog.place.isEmpty())
            return;
        m_study.warn((overload.backlog.kind == Backlog::Kind::Queue
                          ? Message::tr("Designs that look better were passed over: their queue at %1 keeps growing, "
                                        "so their times are not what they seem.")
                      : overload.backlog.kind == Backlog::Kind::Level
                          ? Message::tr("Designs that look better were passed over: the level behind %1 keeps growing "
                                        "there.")
                          : Message::tr("Designs that look better were passed over: they leave work unfinished, which "
                                        "%1 does not count."))
                         .arg(overload.backlog.place));
    }

    Study& m_study;
    const Criterion& m_criterion;
    bool m_maySimulate;
    /// The best-looking first.
    std::vector<Evaluation> m_designs;
};

} // namespace

void avoidOverload(Study& study, Ending& ending, bool maySimulate) {
    study.releaseReserve();
    if (std::ranges::any_of(study.evaluations(), [](const Evaluation& each) { return !each.backlogs.empty(); }))
        OverloadCheck(study, maySimulate).run(ending);
}

} // namespace ridgeline
