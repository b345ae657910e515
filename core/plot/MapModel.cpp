#include "core/plot/MapModel.h"

#include "core/plot/OverallSurfaces.h"

namespace ridgeline {

MapModel::MapModel(const Moment& moment, int response)
    : m_project(moment.run->project), m_kind(moment.run->kind), m_response(response), m_surfaces(moment.surfaces()),
      m_answer(moment.answer()) {
    // The window waits for this copy, and kriging takes only some of the designs. So of very many it takes a sample.
    constexpr std::size_t mostEvaluations = 10'000;
    const std::vector<Evaluation>& all = moment.run->evaluations;
    for (std::size_t i = 0; moment.overallBox && i < all.size(); i += all.size() / mostEvaluations + 1)
        m_evaluations.push_back(all[i]);
}

StepModel MapModel::fitted() const {
    StepModel model(m_project,
                    m_evaluations.empty() ? m_surfaces : overallSurfaces(m_project, m_evaluations, m_response), m_kind);
    if (m_answer)
        model.agreeWith(*m_answer, factorBounds(m_project));
    return model;
}

} // namespace ridgeline
