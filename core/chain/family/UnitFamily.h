#pragma once

#include "core/chain/compile/ElementCompiler.h"

namespace ridgeline::chain {

struct UnitFamily;

/// One call of a family, with a way for each member.
struct Dispatch : Actor, Ways {
    enum class Rule { FirstFree, Shortest, Random, Cyclic, Index };

    UnitFamily* family = nullptr;
    Rule rule = Rule::Index;
    Stream* stream = nullptr;

    void complete() override { std::ranges::transform(rows, rows.begin(), pastPasses); }
    const Step* choose(const Step& step, Process*& process);
    bool foresee(Outlook& outlook, const Step& step);
};

/// The copies of a unit, or the members of a group. A call of it has a row of steps for each of them.
struct UnitFamily : UnitStation {
    const std::vector<Station*>& members() const { return m_members; }
    virtual void add(Station& member) { m_members.push_back(&member); }

    void start() override { m_turn = 0; }
    void compileCall(ElementCompiler& call) override;
    /// From 0.
    virtual std::size_t shortest() const;
    std::size_t nextInTurn() { return std::exchange(m_turn, (m_turn + 1) % m_members.size()); }

protected:
    /// Adds the step that chooses.
    virtual Step& addChoice(ElementCompiler& call, Dispatch& dispatch);
    /// When the row of a member has been compiled.
    virtual void noteRow(Step& /*choice*/, std::size_t /*member*/) {}

private:
    std::vector<Station*> m_members;
    std::size_t m_turn = 0;
};

} // namespace ridgeline::chain
