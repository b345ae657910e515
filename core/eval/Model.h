#pragma once

#include "core/base/Text.h"
#include "core/expr/Random.h"
#include "core/model/Backlog.h"
#include "core/model/Outputs.h"

#include <memory>
#include <stop_token>

namespace ridgeline {

class ProcessGuard;

/// What one replication of a model gives.
struct ModelResult {
    /// One for each request; NaN is "no data".
    std::vector<double> outputs;
    /// Set where the replication failed.
    Message failure;
    std::vector<Message> warnings;
    std::vector<Backlog> backlogs;
};

/// A model compiled for one point. One thread uses it at a time, for any number of replications.
class Model {
public:
    virtual ~Model() = default;
    /// Returns early, with anything, once `stop` is requested. Throws MachineFault.
    virtual ModelResult replicate(Seed seed, const std::stop_token& stop) = 0;
};

/// What a model may need from outside the project.
struct Environment {
    /// The project's folder.
    QString folder;
    bool allowCommands = false;
    /// 0 for one on each core.
    int threads = 0;
    /// Where a command's output is kept; empty for a new folder in the user's cache.
    QString logFolder;
    /// Over a command's programs. Without one, each model has its own.
    std::shared_ptr<ProcessGuard> guard;
};

/// `project` must be valid and outlive the model. Throws Error where it cannot run at `point`, such as for a
/// negative capacity: that fails the point's replications.
std::unique_ptr<Model> compileModel(const Project& project, const Point& point,
                                    const std::vector<OutputRequest>& requests, const Environment& environment);

/// A grid of results, interpolated linearly in each factor. Throws Error for a point outside the grid.
std::unique_ptr<Model> compileTable(const Project& project, const Point& point,
                                    const std::vector<OutputRequest>& requests);

/// `project` must be a valid process chain. Only what `requests` need is measured. Throws Error.
std::unique_ptr<Model> compileChain(const Project& project, const Point& point,
                                    const std::vector<OutputRequest>& requests);

} // namespace ridgeline
