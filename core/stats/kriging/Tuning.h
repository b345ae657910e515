#pragma once

/// The constants that steer the fit of a surface, besides the priors in Parameters.cpp. A stored surface is read with
/// the first two groups, so a change to those changes what old runs show.
namespace ridgeline::kriging::tuning {

/// With more, a model could write off every basin but one.
inline constexpr double mostMisfit = 0.2;
/// Noise that grew much faster than the level would let a model pass off every bad design as bad luck.
inline constexpr double mostGrowth = 1.1;

/// A process of 1 is so many logits, so that the kernel's priors fit a chance that goes from rare to certain.
inline constexpr double logitsPerUnit = 16;
/// A share's surface may be off by this part of its distance from the centre, so that it fits best where the limit is.
inline constexpr double shareMisfit = 0.1;

/// Where the noise at the best level is this share of the range, the link's bend is expected to be about 1, and with
/// more noise less. Such data cannot show a bend, and one that fits their luck throws the surface about.
inline constexpr double straighteningNoise = 0.05;

/// The correlation that is assumed of a share's replications on the same random numbers, which see much the same
/// events.
inline constexpr double sharedInBlock = 0.5;
/// All stand-ins move at once, which overshoots unless each goes only this part of the way.
inline constexpr double propagationDamping = 0.7;
/// Sweeps of expectation propagation before and after the search for the parameters. More change nothing that counts.
inline constexpr int firstSweeps = 4, laterSweeps = 2;
/// A share's dispersion varies with its level, so it is taken from the sites within about so many logits of the centre.
inline constexpr double dispersionReach = 1.5;
/// It starts from the most that it can be, worth so many replications, lest a few that agree make it 0.
inline constexpr double dispersionPrior = 0.3;

/// Normal noise has a replication so many robust standard deviations from the last less than once in a million.
inline constexpr double outlierEvidence = 5;
/// Where both tails are heavy, a replication is pulled in to so many. That loses 1% under normal noise (Huber, 1964).
inline constexpr double symmetricReach = 2;
/// Where only one is, it is never pulled in further than this.
inline constexpr double skewedReach = 4;

} // namespace ridgeline::kriging::tuning
