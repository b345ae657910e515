#include "core/project/StartValue.h"

#include "core/model/ProjectScope.h"
#include "core/model/Sizes.h"

namespace ridgeline {

double startValueOf(const Project& project, const Expr& text) {
    const Project entries = unfolded(project);
    ProjectScope scope(entries, startPoint(entries));
    Problems ignored;
    const std::optional<Program> program = checkExpression(text, scope, {}, ignored);
    return program ? program->constant().value_or(noData) : noData;
}

} // namespace ridgeline
