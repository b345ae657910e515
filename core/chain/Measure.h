#pragma once

#include "core/base/Clock.h"
#include "core/base/Text.h"
#include "core/model/Place.h"
#include "core/stats/Estimate.h"

#include <optional>

namespace ridgeline::chain {

/// Something that can be measured of a part of a model. Responses, the canvas and the reports all know it from here.
struct Measure {
    enum class Reading {
        /// Of a meter that adds up.
        Sum,
        SumPerTime,
        /// Of a meter of single observations. `percentile` and `within` apply to their mean.
        Mean,
        Least,
        Most,
        Total,
        /// Of a meter of a level over time.
        MeanLevel,
        LowestLevel,
        HighestLevel,
        LastLevel,
        /// Of a rate, what it comes to.
        Area,
        /// These take in all that lies inside the part.
        Utilization,
        Cost,
        CostPerTime,
        /// The part gives a MeterPlan::Share.
        Own
    };
    enum class Dimension { Plain, Share, Time, PerTime };
    /// What makes it look better than it is, while work is left behind: see Distortions.h.
    enum class Bias { None, Stays, Passages, Losses, Costs };

    /// The last word of an output's name.
    const char* word;
    Phrase label;
    Phrase help;
    Reading reading = Reading::Own;
    /// The name of its meter, which measures may share.
    const char* meter = "";
    Dimension dimension = Dimension::Plain;
    Bias bias = Bias::None;
    bool canBeNegative = false;
    /// It describes a level, and so assumes that this does not grow without end.
    bool assumesSteadiness = false;

    /// Empty for shares and counts.
    QString unit(const QString& timeUnit) const;
    /// The same, unless values of about that `size` would be tiny or huge in it: then "s" for "h", or "/d" for "/min".
    ShownUnit shownUnit(double size, const QString& timeUnit) const;
    /// `value` in that unit, without its name. A share is in percent.
    QString figure(const Estimate& value, const ShownUnit& shown) const;
};

/// `level2` is the measure `level` of component 1.
struct MeasureWord {
    const Measure* measure;
    std::size_t component = 0;
};
std::optional<MeasureWord> measureNamed(const QString& word);
/// By the last word of `output`; null for the last value of a variable.
const Measure* measureOf(const QString& output);
/// For people. An output that is no measure keeps its last word.
QString measureLabel(const QString& output);

/// "47.1 ± 2.3 s": the `value` of `output` for people, in the unit that fits it.
QString measureText(const QString& output, const Estimate& value, const QString& timeUnit);

/// What the measures of the whole model are filed under, as in `model.cost`.
inline constexpr QLatin1String wholeModel("model");

} // namespace ridgeline::chain
