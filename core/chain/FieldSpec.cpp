#include "core/chain/FieldSpec.h"

namespace ridgeline::chain {

const FieldSpec* findSpec(const std::vector<FieldSpec>& fields, const QString& path) {
    const QString key = path.section('.', 0, 0).section('[', 0, 0), rest = path.section('.', 1);
    for (const FieldSpec& field : fields)
        if (key == QLatin1String(field.key))
            return field.fields.empty() || rest.isEmpty() ? &field : findSpec(field.fields, rest);
    return nullptr;
}

void fillFresh(Settings& settings, const std::vector<FieldSpec>& fields) {
    for (const FieldSpec& field : fields) {
        if (*field.fresh == 0)
            continue;
        Setting& setting = settings.edit(field.key);
        if (!field.fields.empty())
            fillFresh(setting.records.emplace_back(), field.fields);
        else if (field.form == FieldSpec::Form::List)
            setting.list << field.fresh;
        else
            setting.text = field.fresh;
    }
}

const Factor* choosingFactor(const Project& project, const QString& text) {
    const Factor* factor = findNamed(project.factors, text);
    return factor && factor->type == FactorType::Categorical ? factor : nullptr;
}

QStringList possibleWords(const Project& project, const QString& text) {
    const Factor* factor = choosingFactor(project, text);
    return factor ? factor->values : QStringList{text};
}

} // namespace ridgeline::chain
