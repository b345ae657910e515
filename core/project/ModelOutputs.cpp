
#include "core/chain/ChainOutputs.h"
#include "core/project/Responses.h"

namespace ridgeline {

std::vector<OutputInfo> modelOutputs(const Project& project) {
    std::vector<OutputInfo> outputs;
    const ModelSpec& model = project.model;
    if (model.kind == ModelKind::ProcessChain)
        return chainOutputs(project);
    if (model.kind == ModelKind::Command)
        for (const QString& name : model.command.outputs)
            outputs.push_back({name});
    if (const Table* table = findNamed(project.tables, model.table); table && model.kind == ModelKind::Table)
        for (const QString& column : table->columns)
            if (!findNamed(project.factors, column))
                outputs.push_back({column});
    return outputs;
}

} // namespace ridgeline
