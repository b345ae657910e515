#pragma once

#include "core/expr/Program.h"
#include "core/model/Backlog.h"
#include "core/model/Outputs.h"

#include <set>
#include <span>

namespace ridgeline {

/// An unfolded project's responses, compiled, and what they need from the model.
class Responses {
public:
    /// Adds what is wrong with them to `problems`; without that, the project must be valid.
    explicit Responses(const Project& project, Problems* problems = nullptr);

    /// For that point alone.
    Responses(const Project& project, const Point& point, Problems* problems = nullptr);

    /// What they ask of the model hangs on the factors. Only those for one point then have `requests`, and can
    /// `evaluate`.
    bool needPoint() const { return m_needPoint; }
    /// What the model must measure, in the order that `evaluate` takes.
    const std::vector<OutputRequest>& requests() const { return m_requests; }
    /// The one that a response is, with nothing done to it; null for any other response.
    const OutputRequest* plainRequest(std::size_t response) const;
    /// Throws Error, naming the response, for an impossible draw.
    std::vector<double> evaluate(const Point& point, std::span<const double> outputs, Seed seed) const {
        return run(point, outputs, seed);
    }

    /// Free of outputs and draws. Where all would be, none is: that formula stands in for a simulator.
    bool isKnown(std::size_t response) const { return m_responses[response].isKnown; }
    /// NaN for the others.
    std::vector<double> known(const Point& point) const { return run(point, {}, std::nullopt); }
    /// The model's `backlogs`, with the responses that they distort in place of the outputs.
    std::vector<Backlog> distortedBy(const std::vector<Backlog>& backlogs) const;

private:
    struct Compiled {
        QString name;
        Program program;
        std::uint64_t stream = 0;
        bool isKnown = false;
        /// Its requests, with those of the responses that it reads.
        std::set<std::size_t> reads;
        /// It is one output.
        bool isPlain = false;
    };
    void compile(const Project& project, const Point* point, Problems* problems);
    std::vector<double> run(const Point& point, std::span<const double> outputs, std::optional<Seed> seed) const;

    std::vector<Compiled> m_responses;
    std::vector<OutputRequest> m_requests;
    bool m_needPoint = false;
};

/// The names that the response at `index` may use.
QStringList responseNames(const Project& project, std::size_t index);

/// A utility's expression, over the responses as globals. Adds what is wrong with it to `problems`.
Program compileUtility(const Project& project, Problems& problems);

/// Safe on a project with problems.
std::vector<OutputInfo> modelOutputs(const Project& project);

} // namespace ridgeline
