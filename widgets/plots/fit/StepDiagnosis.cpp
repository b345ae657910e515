#include "widgets/plots/fit/StepDiagnosis.h"

#include "core/optimize/Methods.h"
#include "core/report/FitPlots.h"
#include "core/report/NearbyFit.h"
#include "core/report/RunPlots.h"
#include "core/report/StepModel.h"

namespace ridgeline {
namespace {

const Surface* surfaceFor(const Project& project, const std::vector<Surface>& surfaces, int response) {
    const auto found = std::ranges::find(surfaces, response,
                                         [&](const Surface& each) { return plainResponse(project, each.response); });
    return found == surfaces.end() ? nullptr : &*found;
}

Plot krigingCheck(const Surface& surface, const Predictor& predictor, const QString& title,
                  const std::stop_token& stop) {
    std::vector<double> predicted;
    predicted.reserve(surface.data.points.size());
    for (const Point& point : surface.data.points)
        predicted.push_back(stop.stop_requested() ? noData : predictor(point).mean);
    Plot plot = observedPlot(surface.data.values, predicted, title);
    plot.title = Tr::tr("The kriging model");
    // These are not the observations of the polynomial.
    plot.series.back().ids.clear();
    return plot;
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
      m_isSweep(moment.run->kind == RunKind::Sweep), m_surfaces(moment.surfaces()), m_focus(moment.focus()) {
    if (!surfaceFor(m_project, m_surfaces, m_response))
        m_evaluations = observationsOf(*moment.run, trace, moment.evaluationCount, 5000);
    if (m_fittedStep >= 0)
        m_hasPseudoExperiments = !moment.run->steps[static_cast<std::size_t>(m_fittedStep)].pseudoExperiments.empty();
    if (m_surfaces.empty() && moment.best())
        m_focus = moment.best()->point;
}

StepDiagnosis::Outcome StepDiagnosis::operator()(const std::stop_token& stop) const {
    const Surface* surface = surfaceFor(m_project, m_surfaces, m_response);
    const bool isOwn = surface && surface->order;
    const Box bounds = factorBounds(m_project);
    std::optional<Fit> fit = isOwn ? fitPolynomial(surface->data, surface->coding, *surface->order)
                                   : nearbyFit(surface ? surface->data : m_evaluations, m_focus, bounds);
    if (!fit || m_project.factors.empty())
        return {};
    const QString count = QString::number(fit->data.values.size());
    QString origin =
        isOwn && m_isSweep ? Tr::tr("The surface fitted to the sweep's %1 observations.").arg(count)
        : isOwn            ? Tr::tr("The surface that the search fitted in step %1, to %2 observations.")
                      .arg(m_fittedStep + 1)
                      .arg(count)
        : surface ? Tr::tr("This step uses a kriging model, which the profiler shows. The other tabs show a polynomial "
                           "fitted to the %1 observations nearest to the best design.")
                        .arg(count)
                  : Tr::tr("The method has fitted no surface to this response. This polynomial is fitted to the %1 "
                           "evaluations nearest to the best design.")
                        .arg(count);

    if (isOwn && m_hasPseudoExperiments)
        origin += ' ' + Tr::tr("Some of them are interpolated, not simulated.");
    const std::optional<Method> method = findMethod(m_project.optimizer.method);
    // A method that tests its fit asks for independent numbers, and repeats a point.
    if (m_project.optimizer.commonRandomNumbers.value_or(!m_isSweep && method && method->commonRandomNumbers) &&
        (m_isSweep || !fit->lackOfFit))
        origin += ' ' + Tr::tr("They may share random numbers, which makes the intervals look too narrow.");

    const QString title = responseTitle(m_project, m_response);
    FitSubject subject = subjectOf(std::move(*fit), m_project.factors, title);
    const StepModel model(m_project, m_surfaces);
    if (m_project.objective && m_response == mainResponse(m_project))
        subject.isMaximized = model.criterion().isMaximized();
    Profiler::Subject& profiles = subject.profiles;
    if (surface && !isOwn) {
        subject.krigingPlot = krigingCheck(*surface, model.predictor(m_response), title, stop);
        profiles.curves = {{title, model.predictor(m_response)}};
        profiles.range = {bounds.clamped(surface->coding.lower), bounds.clamped(surface->coding.upper)};
    }
    profiles.start = m_focus;
    for (int other = std::min(mainResponse(m_project), 0); other < std::ssize(m_project.responses); ++other) {

        if (other != m_response && model.predictor(other))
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
