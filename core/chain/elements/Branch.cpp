#include "core/chain/Edges.h"
#include "core/chain/compile/Distortions.h"
#include "core/chain/compile/Kit.h"
#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {
namespace {

/// A branch with probabilities.
struct Lottery : Actor {
    struct Way {
        Value value;
        bool isChance = false;
        const Step* next = nullptr;
    };
    std::vector<Way> ways;
    Stream* stream = nullptr;

    void complete() override {
        for (Way& way : ways)
            way.next = pastPasses(way.next);
    }

    /// One random number decides among all cases that have a probability. Without a way `next`, they add up to 1.
    const Step* choose(const Step& step, Process*& process) {
        const double chance = stream->random.uniform();
        const Step* chosen = nullptr;
        const Step* lastPossible = nullptr;
        double total = 0;
        for (const Way& way : ways) {
            const double value = engine->number(way.value, step.site, process->locals);
            if (way.isChance) {
                total += value;
                if (value < -1e-9 || total > 1 + 1e-9)
                    engine->fail(step.site,
                                 Message::tr("The probabilities must be 0 or more, and add up to at most 1."));
                lastPossible = value > 0 ? way.next : lastPossible;
            }
            if (!chosen && (way.isChance ? chance < total : value != 0))
                chosen = way.next;
        }
        return chosen ? chosen : total >= 1 - 1e-9 ? lastPossible : step.next;
    }

    bool foresee(Outlook& outlook, const Step& /*step*/) {
        for (const Way& way : ways)
            outlook.reach(way.next);
        return true;
    }
};

const Step* failForNoCase(Engine& engine, const Step& step, Process*& /*process*/) {
    engine.fail(step.site, Message::tr("No case applies, and the branch has no other way on."));
}

bool isByChance(const Settings& way) {
    return way.has("probability");
}

/// Where it is written as a number or a percentage.
std::optional<double> plainProbability(const Settings& way) {
    const QString text = way.text("probability").trimmed();
    const std::optional<double> number = literalNumber(text.endsWith('%') ? text.chopped(1).trimmed() : text);
    return number && text.endsWith('%') ? std::optional(*number / 100) : number;
}

Expr testOf(const Settings& way) {
    return way.text("when") + way.text("probability");
}

class BranchKind : public ElementKind {
public:
    BranchKind()
        : ElementKind("branch", Phrase::tr("Branch"),
                      Phrase::tr("Takes one of several ways, by a condition or by chance.")) {
        look = {Figure::Switch, Hue::Neutral, 'B'};
        role = Role::Switch;
        fields = {{"cases",
                   Phrase::tr("Cases"),
                   Phrase::tr("The first case that applies is taken, else 'Next'."),
                   {.form = Form::Records,
                    .fresh = "1",
                    .fields = {{"when", Phrase::tr("When"), Phrase::tr("A condition. Give this or a probability.")},
                               {"probability",
                                Phrase::tr("Probability"),
                                Phrase::tr("From 0 to 1, or a percentage such as 70%."),
                                {.rule = {Range::Probability}, .fresh = "0.5"}},
                               {"next",
                                Phrase::tr("Next"),
                                Phrase::tr("Where the process goes from here."),
                                {.meaning = Meaning::ElementRef, .isExit = true}}}}}};
    }

    /// The new case takes half of what is left, so that the probabilities stay possible.
    void addWay(Element& branch) const override {
        std::vector<Settings>& cases = branch.edit("cases").records;
        const bool byChance = cases.empty() || !cases.front().has("when");
        double rest = 1;
        for (const Settings& way : cases)
            rest -= plainProbability(way).value_or(0);
        cases.emplace_back().set(byChance ? "probability" : "when",
                                 byChance ? QString::number(std::max(0.0, rest / 2)) : "0");
    }

    QString wayLabel(const Element& branch, std::size_t index) const override {
        const Settings& way = branch.records("cases")[index];
        if (way.has("when") || !isByChance(way))
            return way.text("when");
        const std::optional<double> probability = plainProbability(way);
        return probability ? formatNumber(100 * *probability) + " %" : "p = " + way.text("probability");
    }

    QString restLabel(const Element& branch) const override {
        double rest = 1;
        for (const Settings& way : branch.records("cases"))
            rest -= way.has("when") || !isByChance(way) ? noData : plainProbability(way).value_or(noData);
        return rest > 1e-9 && rest < 1 ? Tr::tr("else") + ": " + formatNumber(100 * rest) + " %" : Tr::tr("else");
    }

    /// A case has a condition or a probability.
    void follow(Part& branch, const QString& field, const Project&) const override {
        for (std::size_t i = 0; Settings & way : branch.edit("cases").records) {
            const QString place = itemPlace("cases", i++);
            if (field == place + ".when")
                way.set("probability", {});
            else if (field == place + ".probability")
                way.set("when", {});
        }
    }

    bool leavesToChance(const Part& branch, const Project&) const override {
        return std::ranges::any_of(branch.records("cases"), isByChance);
    }

    void check(PartCheck& check) const override {
        double total = 0;
        bool isKnown = true;
        for (std::size_t i = 0; const Settings& way : check.part.records("cases")) {
            const QString place = itemPlace("cases", i++);
            if (way.has("when") == isByChance(way))
                check.error(place + ".when", Tr::tr("A case needs either a condition or a probability."));
            const std::optional<double> share = check.constant(place + ".probability");
            total += share.value_or(0);
            isKnown = isKnown && share;
        }
        if (total > 1 + 1e-9)
            check.error("cases",
                        Tr::tr("The probabilities add up to %1, which is more than 1.").arg(formatNumber(total, 10)));
        else if (isKnown && total < 1 - 1e-9 && static_cast<const Element&>(check.part).next.isEmpty())
            check.error("next", !check.part.has("cases")
                                    ? Tr::tr("Say where a process goes when no case applies.")
                                    : Tr::tr("The probabilities add up to %1. Make them add up to 1 (a third can "
                                             "be written 1/3), or say where the other processes go.")
                                          .arg(formatNumber(total, 10)));
    }

    void compile(ElementCompiler& steps) const override {
        static constexpr Action noCase{failForNoCase};
        steps.addEntering();
        steps.addLeaving();
        Lottery* lottery = leavesToChance(steps.part(), steps.where.project) ? &steps.network.make<Lottery>() : nullptr;
        for (int number = 0; const Settings& way : steps.part().records("cases")) {
            const Value test = steps.value("cases.when", testOf(way), "case " + QString::number(number++));
            const Step* next = steps.target(way.text("next"));
            if (lottery)
                lottery->ways.push_back({test, isByChance(way), next});
            else
                steps.add(Code::If, nullptr, test).other = next;
        }
        if (lottery) {
            lottery->stream = steps.addStream("cases");
            steps.add(actionOf<&Lottery::choose, &Lottery::foresee>, lottery);
        }
        if (steps.element().next.isEmpty())
            steps.add(noCase);
        else
            steps.goTo(steps.element().next);
    }

    void markDistortions(const Element& branch, const Distortions& marks) const override {
        for (const Settings& way : branch.records("cases")) {
            const std::vector<bool> isTimed = timedElements(marks.chain, marks.index, testOf(way));
            if (std::ranges::count(isTimed, true) == 0)
                continue;
            for (const QString& other : targetsOf(branch)) {
                marks.markTimed(isTimed, marks.recordedOnlyVia(way.text("next"), other));
                marks.markTimed(isTimed, marks.recordedOnlyVia(other, way.text("next")));
            }
        }
    }
};

} // namespace

const Kind& branchKind() {
    return theOne<BranchKind>();
}

} // namespace ridgeline::chain
