#include "core/chain/compile/Kit.h"

namespace ridgeline::chain {
namespace {

class EntryKind : public ElementKind {
public:
    EntryKind() : ElementKind("entry", Phrase::tr("Entry"), Phrase::tr("Where a service of this unit type starts.")) {
        look = {Figure::Entry, Hue::Start, 'Y'};
        role = Role::Entry;
    }

    void compile(ElementCompiler& steps) const override {
        steps.routine.entry = steps.first();
        steps.addBeginning();
    }
};

} // namespace

const Kind& entryKind() {
    return theOne<EntryKind>();
}

} // namespace ridgeline::chain
