#include "core/chain/PartAt.h"

#include "core/expr/Indices.h"

namespace ridgeline {

PartAt::PartAt(const ProcessChain& model, const QString& path) {
    const Level* level = &model;
    QStringList titles;
    for (const QString& step : path.split('.')) {
        const QString name = withoutIndices(step);
        const Named* found = nullptr;
        if (level && findNamed(level->units, name)) {
            found = unit = findNamed(level->units, name);
            level = findNamed(model.unitTypes, unit->type);
        } else if (level) {
            chain = findNamed(level->chains, name);
            found = chain = chain ? chain : findNamed(level->services, name);
            unit = nullptr;
            level = nullptr;
        } else if (chain && !element) {
            found = element = findNamed(chain->elements, name);
        }
        if (!found) {
            unit = nullptr;
            chain = nullptr;
            element = nullptr;
            title = shortTitle = path;
            return;
        }
        titles << (found->title() + ' ' + step.sliced(name.size())).trimmed();
    }
    title = titles.join(" › ");
    if (element)
        titles.removeAt(titles.size() - 2);
    shortTitle = titles.join(" › ");
}

} // namespace ridgeline
