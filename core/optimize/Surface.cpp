#include "core/optimize/Surface.h"

#include "core/base/Processor.h"
#include "core/stats/kriging/Model.h"

namespace ridgeline {

Predictor predictorOf(const Surface& surface) {
    resetVectorUnit();
    if (surface.order && !surface.data.points.empty())
        return [fit = std::make_shared<const Fit>(fitPolynomial(surface.data, surface.coding, *surface.order))](
                   const Point& point) { return fit->predict(point); };
    if (auto model = kriging::Model::restored(surface.coding, surface.data, surface.parameters))
        return [shared = std::make_shared<const kriging::Model>(*std::move(model))](const Point& point) {
            return shared->predict(point);
        };
    return [](const Point&) { return Prediction(); };
}

} // namespace ridgeline
