#include "core/project/FieldBuilders.h"

namespace ridgeline {

Fields field::named(Named& record, Fields own, const char* nameKey) {
    Fields all{{nameKey, Tr::tr("Name"), Tr::tr("What expressions call it: letters, digits and _."), &record.name,
                Meaning::Name, required},
               {"label", Tr::tr("Label"), Tr::tr("What plots and reports call it."), &record.label}};
    append(all, std::move(own));
    all.push_back({"description", Tr::tr("Description"), {}, &record.description, Meaning::LongText});
    return all;
}

std::vector<double> NumberOrList::get() const {
    const auto single = std::visit([](const auto* number) { return std::optional<double>(*number); }, one);
    return each->empty() && single ? std::vector{*single} : *each;
}

void NumberOrList::set(std::vector<double> numbers, bool asList) const {
    std::visit(
        [&](auto* number) {
            *number = {};
            if (!asList && !numbers.empty())
                *number = numbers.front();
        },
        one);
    *each = asList ? std::move(numbers) : std::vector<double>();
}

namespace {

/// The record that one step of a place, such as `chains[0]`, leads to; empty where it leads to none.
Fields stepInto(const Fields& record, const QString& step) {
    const QString key = step.section('[', 0, 0);
    const std::size_t index = step.section('[', 1).section(']', 0, 0).toULongLong();
    for (const Field& field : record) {
        const auto* records = std::get_if<Records>(&field.target);
        if (records && key == QLatin1String(field.key) && index < records->size() &&
            step.contains('[') == (records->shape == Records::Shape::List))
            return records->fields(index);
    }
    return {};
}

} // namespace

Fields fieldsAt(Project& project, const QString& place) {
    Fields record = fields(project);
    for (const QString& step : place.split('.', Qt::SkipEmptyParts))
        record = stepInto(record, step);
    return record;
}

QString trailTo(Project& project, const QString& place) {
    QStringList names;
    Fields record = fields(project);
    for (const QString& step : place.split('.', Qt::SkipEmptyParts)) {
        record = stepInto(record, step);
        if (record.empty())
            break;
        if (auto* const* name = std::get_if<QString*>(&record[0].target); name && record[0].meaning == Meaning::Name)
            names << **name;
    }
    names.removeAll(QString());
    return names.join(" > ");
}

std::vector<FieldText> textsIn(const Field& field, const QString& place) {
    std::vector<FieldText> texts;
    if (auto* const* text = std::get_if<QString*>(&field.target))
        texts.push_back({*text, place});
    else if (auto* const* list = std::get_if<QStringList*>(&field.target))
        for (QString& entry : **list)
            texts.push_back({&entry, itemPlace(place, texts.size())});
    else if (auto* const* bindings = std::get_if<Bindings*>(&field.target))
        for (Binding& binding : **bindings)
            texts.push_back({&binding.value, childPlace(place, binding.name), &binding});
    return texts;
}

void forEachField(const Fields& fields, const QString& place,
                  const std::function<void(const Field&, const QString&)>& visit) {
    for (const Field& field : fields) {
        const QString here = childPlace(place, field.key);
        visit(field, here);
        if (const auto* records = std::get_if<Records>(&field.target))
            for (std::size_t i = 0; i < records->size(); ++i)
                forEachField(records->fields(i), records->shape == Records::Shape::List ? itemPlace(here, i) : here,
                             visit);
    }
}

} // namespace ridgeline
