#include "core/eval/Model.h"
#include "core/eval/CommandModel.h"

namespace ridgeline {
namespace {

/// A formula model is nothing but its responses.
class FormulaModel : public Model {
public:
    ModelResult replicate(Seed, const std::stop_token&) override { return {}; }
};

} // namespace

std::unique_ptr<Model> compileModel(const Project& project, const Point& point,
                                    const std::vector<OutputRequest>& requests, const Environment& environment) {
    switch (project.model.kind) {
    case ModelKind::ProcessChain:
        return compileChain(project, point, requests);
    case ModelKind::Table:
        return compileTable(project, point, requests);
    case ModelKind::Command:
        return compileCommand(project, point, requests, environment);
    case ModelKind::Formula:
        break;
    }
    return std::make_unique<FormulaModel>();
}

} // namespace ridgeline
