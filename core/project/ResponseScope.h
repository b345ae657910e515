#pragma once

#include "core/model/Outputs.h"
#include "core/model/ProjectScope.h"

#include <set>

namespace ridgeline {

/// The names of one response after the other, and what they ask of the model. Globals are the factors, then the
/// responses, then the requests.
class ResponseScope : public ProjectScope {
public:
    struct Reads {
        /// It reads nothing of the model, and draws nothing.
        bool isKnown = true;
        /// With those of the responses that it reads.
        std::set<std::size_t> requests;
        std::optional<double> constant;
    };

    /// With a `point`, the factors are constants.
    ResponseScope(const Project& project, const Point* point);

    std::optional<Symbol> find(const QString& name) override;
    std::optional<Entries> entries(const QString& pattern) override;
    QStringList names() const override;
    bool hasMeasures() const override { return true; }
    std::optional<Symbol> measure(const Node& node, bool isRead) override;

    /// Ends the response in hand, which has no program if it has a problem.
    Reads next(const std::optional<Program>& program, bool draws);
    const std::vector<OutputRequest>& requests() const { return m_requests; }
    /// Some index, limit or stretch of time hangs on the factors.
    bool needsPoint() const { return m_needsPoint; }

private:
    Symbol earlier(std::size_t response);
    Symbol request(const OutputRequest& wanted);
    std::optional<Symbol> endTime();
    const OutputInfo* outputOf(const Node& name) const;
    /// With each response before `end` that stands in the place of a measure replaced by the measure that it is.
    Node withMeasuresNamed(Node node, std::size_t end) const;
    OutputRequest requestOf(const Node& node);
    ClockStretch stretchOf(const Node& during);
    /// No data where it needs a point.
    double fixed(const Node& number);

    const Project& m_project;
    const bool m_hasPoint;
    /// By their names without indices.
    QHash<QString, OutputInfo> m_outputs;
    /// The earlier responses by their names, and those with a size by their stems.
    QHash<QString, std::size_t> m_single;
    QHash<QString, std::vector<std::size_t>> m_sized;
    std::vector<Reads> m_earlier;
    Reads m_reads;
    std::vector<OutputRequest> m_requests;
    QMultiHash<QString, std::size_t> m_requested;
    bool m_needsPoint = false;
};

} // namespace ridgeline
