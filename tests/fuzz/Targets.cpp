#include "tests/fuzz/Fuzz.h"

#include "core/io/ProjectFile.h"
#include "core/model/ProjectScope.h"
#include "core/optimize/Methods.h"

namespace ridgeline::fuzz {

void expression(const QByteArray& bytes) {
    Project project;
    project.factors.resize(1);
    project.factors[0].name = "x";
    project.tables.push_back({{"T"}, {"value", "weight"}, {2, {1, 0, 2, 3, 2, 1}}});
    const Point point{2.5};
    for (ProjectScope scope : {ProjectScope(project), ProjectScope(project, point)}) {
        try {
            Random random;
            Program(parseExpression(QString::fromUtf8(bytes)), scope)
                .evaluate({.globals = point.data(), .random = &random});
        } catch (const ExpressionError&) {
            continue;
        } catch (const ProgramFault&) {
            continue;
        }
    }
}

void project(const QByteArray& bytes) {
    Project loaded;
    try {
        loaded = parseProjectFile(bytes).project;
    } catch (const InputError&) {
        return;
    }
    checkSearch(loaded);
    if (parseProject(projectJson(loaded)) != loaded)
        throw std::logic_error("saving changes the project");
}

} // namespace ridgeline::fuzz
