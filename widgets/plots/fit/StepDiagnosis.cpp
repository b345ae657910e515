#include "widgets/plots/fit/StepDiagnosis.h"

#include "core/plot/NearbyFit.h"
#include "core/plot/RunPlots.h"
#include "core/plot/StepModel.h"

namespace ridgeline {
namespace {

const Surface* surfaceFor(const Project& project, const std::vector<Surface>& surfaces, int response) {
    const auto found = std::ranges::find(surfaces, response,
                                         [&](const Surface& each) { return plainResponse(project, each.response); });
    return found == surfaces.end() ? nullptr : &*found;
}

/// 2 where the observation is this evaluation or one of its replications, 1 where it is only at the same point.
int likeness(const Fit& fit, std::size_t observation, const Run& run, const RunTrace& trace, std::size_t evaluation) {
    const Evaluation& made = run.evaluations[evaluation];
    if (made.point != fit.data.points[observation])
        return 0;
    const double value = fit.data.values[observation];
    return trace.values()[evaluation] == value ||
                   std::ranges::any_of(made.replications,
                                       [&](const auto& each) { return trace.valueOf(each) == value; })
               ? 2
               : 1;
}

/// The last of the indices under `count` that are most alike.
int mostAlike(std::size_t count, const std::function<int(std::size_t)>& likenessOf) {
    int found = -1;
    for (int best = 0; count > 0 && best < 2; --count) {
        if (const int each = likenessOf(count - 1); each > best) {
            best = each;
            found = static_cast<int>(count - 1);
        }
    }
    return found;
}

} // namespace

StepDiagnosis::StepDiagnosis(const Moment& moment, const RunTrace& trace)
    : m_project(moment.run->project), m_response(trace.response()), m_fittedStep(moment.fittedStep),
      m_isSweep(moment.run->kind == RunKind::Sweep), m_isEnd(moment.isEndOfSearch()), m_surfaces(moment.surfaces()),
      m_focus(moment.focus()) {
    if (const Surface* surface = surfaceFor(m_project, m_surfaces, m_response); m_isEnd || !surface || !surface->order)
        m_evaluations = observationsOf(*moment.run, trace, moment.evaluationCount);
    if (m_fittedStep >= 0)
        m_hasPseudoExperiments = !moment.run->steps[static_cast<std::size_t>(m_fittedStep)].pseudoExperiments.empty();
    if ((m_isEnd || m_surfaces.empty()) && moment.best())
        m_focus = moment.best()->point;
}

QString StepDiagnosis::originOf(const Fit& fit, const Surface* surface, bool isOwn) const {
    const QString count = QString::number(fit.data.values.size());
    if (isOwn && m_isSweep)
        return Tr::tr("The surface fitted to the sweep's %1 observations.").arg(count);
    if (isOwn)
        return Tr::tr("The surface that the search fitted in step %1, to %2 observations.")
                   .arg(m_fittedStep + 1)
                   .arg(count) +
               (m_hasPseudoExperiments ? ' ' + Tr::tr("Some of them are interpolated, not simulated.") : QString());
    if (surface && !surface->order)
        return Tr::tr("This step uses a kriging model, which the profiler shows. The other tabs show a polynomial "
                      "fitted to the %1 observations nearest to the best design.")
            .arg(count);
    if (m_isEnd)
        return Tr::tr("The most telling fit around the answer, to the %1 observations nearest to it. Step back on the "
                      "timeline for the search's own surfaces.")
            .arg(count);
    return Tr::tr("The method has fitted no surface to this response. This polynomial is fitted to the %1 "
                  "observations nearest to the best design.")
        .arg(count);
}

StepDiagnosis::Outcome StepDiagnosis::operator()(const std::stop_token& /*stop*/) const {
    const Surface* surface = surfaceFor(m_project, m_surfaces, m_response);
    const bool isKriging = surface && !surface->order;
    const Box bounds = factorBounds(m_project);
    std::optional<Fit> fit = nearbyFit(m_evaluations, m_focus, m_project, m_response);
    const bool isOwn = surface && !isKriging && (!fit || fit->order == Order::Linear);
    if (isOwn)
        fit = fitPolynomial(surface->data, surface->coding, *surface->order);
    if (!fit && isKriging)
        fit = fitPolynomial(surface->data, Box::around(surface->data.points), Order::Linear);
    if (!fit || m_project.factors.empty())
        return {};
    const QString origin = originOf(*fit, surface, isOwn);

    const QString title = responseTitle(m_project, m_response);
    FitSubject subject = subjectOf(std::move(*fit), m_project.factors, title);
    const StepModel model(m_project, m_surfaces);
    if (m_project.objective && m_response == mainResponse(m_project))
        subject.isMaximized = model.criterion().isMaximized();
    Profiler::Subject& profiles = subject.profiles;
    if (isKriging) {
        subject.kriging = checkKriging(*surface, title);
        profiles.curves = {{title, model.predictor(m_response)}};
        profiles.range = {bounds.clamped(surface->coding.lower), bounds.clamped(surface->coding.upper)};
    }
    profiles.start = m_focus;
    for (int other = std::min(mainResponse(m_project), 0); other < std::ssize(m_project.responses); ++other) {
        // The search's last polynomials hold only in its last region.
        if (other != m_response && model.predictor(other) && (isOwn || model.degrees(other) == 0))
            profiles.curves.push_back({responseTitle(m_project, other), model.predictor(other), model.degrees(other)});
    }
    return {std::move(subject), origin};
}

int observationOf(const Fit& fit, const Run& run, const RunTrace& trace, int evaluation) {
    if (evaluation < 0 || evaluation >= std::ssize(trace.values()))
        return -1;
    return mostAlike(fit.data.points.size(),
                     [&](std::size_t i) { return likeness(fit, i, run, trace, static_cast<std::size_t>(evaluation)); });
}

int evaluationOf(const Fit& fit, const Moment& moment, const RunTrace& trace, int observation) {
    return mostAlike(std::min(moment.evaluationCount, trace.values().size()), [&](std::size_t i) {
        return likeness(fit, static_cast<std::size_t>(observation), *moment.run, trace, i);
    });
}

} // namespace ridgeline
