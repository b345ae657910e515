#include "core/chain/family/UnitFamily.h"

#include "core/chain/engine/Outlook.h"

namespace ridgeline::chain {

UnitFamily& UnitKind::addFamily(PartCompiler& unit) const {
    return unit.addStation<UnitFamily>(false);
}

const Step* Dispatch::choose(const Step& step, Process*& process) {
    if (yields && engine->yields(step, process))
        return nullptr;
    const std::size_t member = rule == Rule::Shortest ? family->shortest()
                               : rule == Rule::Random ? stream->random.below(rows.size())
                                                      : family->nextInTurn();
    noteChosen(*engine, process, member);
    return rows[member];
}

bool Dispatch::foresee(Outlook& outlook, const Step& /*step*/) {
    for (const Step* row : rows)
        outlook.reach(row);
    return true;
}

std::size_t UnitFamily::shortest() const {
    return static_cast<std::size_t>(std::ranges::min_element(m_members, {}, &Station::present) - m_members.begin());
}

void UnitFamily::compileCall(ElementCompiler& call) {
    const Part& part = call.part();
    auto& dispatch = call.network.make<Dispatch>();
    dispatch.family = this;
    dispatch.name = site->path;
    const QStringList rules = findSpec(kindOf(call.element()).fields, "choose")->wordKeys();
    dispatch.rule = part.has("index")
                        ? Dispatch::Rule::Index
                        : static_cast<Dispatch::Rule>(std::max<qsizetype>(0, rules.indexOf(call.word("choose"))));
    const bool isRequest = m_members.front()->isRequest(part.text("service"));
    dispatch.yields = isRequest || dispatch.rule == Dispatch::Rule::Shortest;
    if (dispatch.rule == Dispatch::Rule::Random)
        dispatch.stream = call.addStream("choose");
    if (part.has("chosen"))
        dispatch.chosenSlot = call.symbolOf(part.text("chosen")).index;
    if (part.has("chosen") && part.text("chosen") == call.where.chain->by)
        dispatch.classSite = &call.site();
    if (isRequest)
        call.addGate();
    Step& choice = addChoice(call, dispatch);
    Step& after = call.addRow();
    for (Station* member : m_members) {
        dispatch.rows.push_back(call.addRowFor(*member, after));
        noteRow(choice, dispatch.rows.size() - 1);
    }
    call.goOnFrom(after);
    if (part.has("chosen"))
        call.addAttributeChange(part.text("chosen"));
}

Step& UnitFamily::addChoice(ElementCompiler& call, Dispatch& dispatch) {
    if (dispatch.rule == Dispatch::Rule::Index)
        return call.add(Code::Choose, static_cast<Ways*>(&dispatch), call.value("index"));
    return call.add(actionOf<&Dispatch::choose, &Dispatch::foresee>, &dispatch);
}

} // namespace ridgeline::chain
