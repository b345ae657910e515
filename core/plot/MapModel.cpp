#include "core/plot/MapModel.h"

#include "core/plot/OverallSurfaces.h"

namespace ridgeline {

MapModel::MapModel(const Moment& moment, int response)
    : m_project(moment.run->project), m_kind(moment.run->kind), m_response(response), m_surfaces(moment.surfaces()),
      m_answer(moment.answer()) {
    if (moment.overallBox)
        m_evaluations = moment.run->evaluations;
}

StepModel MapModel::fitted() const {
    StepModel model(m_project,
                    m_evaluations.empty() ? m_surfaces : overallSurfaces(m_project, m_evaluations, m_response), m_kind);
    if (m_answer)
        model.agreeWith(*m_answer, factorBounds(m_project));
    return model;
}

} // namespace ridgeline
