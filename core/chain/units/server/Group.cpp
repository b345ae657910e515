#include "core/chain/units/server/ServerParts.h"

namespace ridgeline::chain {
namespace {

class GroupKind : public UnitKind {
public:
    GroupKind()
        : UnitKind("group", Phrase::tr("Group"),
                   Phrase::tr("Numbers servers that differ, so that a call can name one or choose among them.")) {
        look = {Figure::Stack,
                Hue::Work,
                'Z',
                {{Stroke::Line, {-11, 0, -6, 0, 0, -7, 3, -7}},
                 {Stroke::Line, {-6, 0, 0, 7, 3, 7}},
                 {Stroke::Ring, {7, -6.5, 3.8}},
                 {Stroke::Ring, {7, 6.5, 3.8}}},
                {"utilization", "queue", "waiting"}};
        fields = {{"members",
                   Phrase::tr("Members"),
                   Phrase::tr("Servers, numbered from 1. One may be in several groups."),
                   {.form = Form::List, .meaning = Meaning::UnitRef, .isRequired = true}}};
        sharesQueue = true;
    }

    QStringList caption(const Part& group) const override { return {group.list("members").join(", ")}; }

    Offered measures(const Part& group, const Surroundings& where) const override {
        Offered offered = serverMeasures(std::ranges::any_of(where.level().units, [&](const Unit& unit) {
            return unit.has("setup") && group.list("members").contains(unit.name);
        }));
        // Its members show theirs.
        offered.others << offered.overview.takeAt(offered.overview.indexOf("cost"));
        return offered;
    }

    QStringList stateWords(const Unit&) const override { return {"queue", "busy"}; }
    std::vector<Service> services(const Unit&, const Project&) const override { return serverServices(true); }

    void check(PartCheck& check) const override {
        QStringList servers;
        for (const Unit& unit : check.where.level().units)
            if (unit.type == "server" && !unit.has("copies"))
                servers << unit.name;
        const QStringList& members = check.part.list("members");
        for (qsizetype i = 0; i < members.size(); ++i) {
            const QString place = itemPlace("members", static_cast<std::size_t>(i));
            if (!check.where.unitNames().contains(members[i]))
                check.error(place,
                            Tr::tr("There is no unit '%1' here.").arg(members[i]) + check.suggest(members[i], servers));
            else if (!servers.contains(members[i]))
                check.error(
                    place,
                    Tr::tr("'%1' cannot be a member. Members are servers without copies, on the level of the group.")
                        .arg(members[i]));
            else if (members.indexOf(members[i]) < i)
                check.error(place, Tr::tr("The name '%1' is used twice.").arg(members[i]));
        }
    }

    void prepare(PartCompiler& unit) const override {
        for (std::size_t number = 0; const QString& member : unit.part().list("members"))
            unit.meters.addAlias(childPlace(unit.instance.path, member),
                                 childPlace(unit.instance.path, indexedName(unit.part().name, ++number)));
    }

    Station& compile(PartCompiler& unit) const override { return unit.addStation<ServerFamily>(); }

    void link(PartCompiler& unit, Station& group) const override {
        for (const QString& member : unit.part().list("members"))
            dynamic_cast<UnitFamily&>(group).add(*unit.instance.units.value(member).station);
    }
};

} // namespace

const Kind& groupKind() {
    return theOne<GroupKind>();
}

} // namespace ridgeline::chain
