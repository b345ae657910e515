#pragma once

#include <cstddef>

/// The constants that steer `auto`. They were chosen on `./run bench auto`, without its held-out problems. Those of a
/// single surface's fit are in core/stats/kriging/Tuning.h.
namespace ridgeline::automatic::tuning {

// How the budget is cut up.

/// The designs of a search, as far as the budget reaches: some for the shape, and some for each column's slope, curve
/// and products. Kriging's work grows with their cube, so more budget goes into replications.
inline constexpr double baseDesigns = 60, designsPerColumn = 18, mostDesigns = 260;
/// Fewer lose what adapting gains, and more only cost time.
inline constexpr double batches = 11;
/// Above this budget the designs and batches grow by a small power of it, up to ten times the budget.
inline constexpr double plainBudget = 400, generosityPower = 0.22;
/// The share of the designs that is spread evenly first. With less, basins are missed.
inline constexpr double openingShare = 0.3;
/// A surface holds so many times the planned designs, and at least so many, so that a continued run forgets little.
inline constexpr double windowShare = 1.5, leastWindow = 100;
/// A batch is at most this share of all before it, so that the search learns before it spends.
inline constexpr double mostGrowth = 0.4;
/// With only a time limit, smaller batches meet it closely. Where the factors times the surfaces reach `costlyWork`,
/// fitting takes longer than most simulations, and fewer and larger batches get further.
inline constexpr double timedGrowth = 0.15, costlyWork = 30;
/// A later round starts from good surfaces, and its replications are cheap beside a fit.
inline constexpr int batchesOfLaterRound = 4;
/// Without noise the search ends after so many batches in a row that found nothing better.
inline constexpr int patience = 10;

// How much work goes into a fit.

/// Steps of the search for the parameters. They change little from batch to batch; the last fit gives the answer.
inline constexpr int fitSteps = 12, lastFitSteps = 20;
/// That search starts afresh whenever the designs have grown by this factor, in case early data misled it.
inline constexpr double growthToRefit = 1.5;
/// Beyond so many factors the data cannot pin the parameters down. The steps then shrink in proportion, but not below
/// this share, and so do those of the local search.
inline constexpr double manyFactors = 30, leastEffort = 0.35;
/// The responses that no decision reads are only stated at the answer, for which the latest designs are enough.
inline constexpr std::size_t sitesOfOtherResponses = 60;
/// With so many surfaces and factors, a limit is taken to depend on few factors until the data say otherwise. One
/// limit on many factors mostly depends on them all, and each too weakly to show.
inline constexpr std::size_t surfacesToScreen = 3, factorsToScreen = 5;
/// The chance of taking an idle factor for relevant. It stays in once it is in, so this must be small.
inline constexpr double screeningRisk = 0.02;
/// Below this p-value the factors that were left out matter together, and none is.
inline constexpr double restMattersBelow = 1e-4;
/// Values this many times further from the best than the good designs would drown those in round-off. They count as
/// `tamedDistance` times as far.
inline constexpr double extremeDistance = 1e5, tamedDistance = 30;
/// A response that sits at its best value in this share of the replications is a rare count. For an objective it takes
/// more, as the link costs it what common random numbers tell of differences.
inline constexpr double rareCountShare = 0.05, rareObjectiveShare = 0.5;

/// Where a limit allows no event at all, a design counts as keeping it if all replications so far, run there, would
/// show fewer than so many. With fewer, no design could ever be shown to.
inline constexpr double eventsToSee = 8;

// What counts as safe, in standard errors from a bound. Several limits share the risk.

/// A real factor ends right at the margin, so the risk is taken in full: the 95% interval lies within the bound.
inline constexpr double safety = 1.96;
/// A discrete design mostly lies well inside its one margin, and a wider one would only miss the optimum.
inline constexpr double latticeSafety = 1.645;
/// Few events leave a share's parameters unsure, which its standard error does not know.
inline constexpr double shareSafety = 2.2;
/// How often the confirmation of a later round may fail to show that a safe answer is safe.
inline constexpr double unconfirmedShare = 0.2;
/// Standard errors of the loss that count against the answer. A surface's lowest point is often where it is least
/// sure, and a surprise there is more often bad than good.
inline constexpr double caution = 0.8;
/// With the margin on top, this weight of a backlog is low enough for a confirmation to tell it from the critical one.
inline constexpr double mostLatticeBacklog = 0.28;
/// A real factor would end right at that weight, which in a short run can still be an overload of a few percent.
inline constexpr double mostBacklog = 0.18;

// How the next designs are chosen.

/// Random designs that are offered to a shortlist, and how many it keeps. Its draws cost the cube of the latter.
inline constexpr std::size_t challengers = 200, shortlistSize = 60;
/// Draws that find the candidates, and draws that weigh them.
inline constexpr int findingDraws = 30, weighingDraws = 120;
/// Of the former, so many are followed by a local search. Random moves seldom stay in a valley of real factors.
inline constexpr int followedRealDraws = 12, followedLatticeDraws = 4;
/// Every sixth draw is this much wider than the posterior. The parameters are only estimates, and a search that trusts
/// them never looks where they are wrong.
inline constexpr int wideDrawEvery = 6;
inline constexpr double wideDraw = 2.2;
/// A candidate's stake. Regret alone would stake too much on the few draws in which a distant rival wins by far, and
/// having a design that keeps the limits comes before either.
inline constexpr double stakeOnRegret = 0.6, stakeOnWins = 0.4, stakeOnRescue = 2;
/// Under noisy limits, what can be won by the end is mostly a narrower margin. The best design at this share of the
/// margin gets this stake, or the batches would go to cheap designs that only a lucky draw allows.
inline constexpr double bolderMargin = 0.6, stakeOnBolder = 4;
/// Several limits each get this share, and do not share one risk. That design tries a step at all of them at once.
inline constexpr double bolderMarginOfSeveral = 0.35;
/// Random designs to choose a batch from, besides the candidates.
inline constexpr std::size_t probes = 250;
/// Designs on the same random numbers. More would share one seed's luck too widely.
inline constexpr std::size_t largestBlock = 8;
/// Up to this share of the budget, one design of a batch goes to the widest gap among the best third of so many random
/// ones. What it found later could no longer be followed up.
inline constexpr double scoutingShare = 0.6;
inline constexpr int scoutChoices = 90;
/// The steps of a local search on the surfaces, and on a draw, which needs no precision.
inline constexpr int searchSteps = 60, drawSearchSteps = 12;
/// The solver's work grows with the cube of the real factors that it moves at once.
inline constexpr std::size_t realsAtOnce = 20;

// How the search ends.

/// On a lattice the last quarter goes to at most five designs, once those win this share of the draws. With a known
/// objective nothing else compares them directly.
inline constexpr double selectionShare = 0.25, selectionWins = 0.7;
inline constexpr std::size_t finalists = 5;
/// The share of the budget for the direct comparison at the end. It adds about as much to the gap on smooth problems.
inline constexpr double finalsShare = 0.06;
/// Few replications overrule the surfaces only where they are very clear: a design loses the finals at this
/// confidence, and breaks a limit at so many standard errors.
inline constexpr double vetoConfidence = 0.99, vetoErrors = 3;
/// So near to a simulated design, in shares of the ranges, the answer need not have been simulated itself.
inline constexpr double closeDistance = 0.06;
/// A rival with less of a chance is ruled out, as a 95% interval would have it.
inline constexpr double rivalChance = 0.025;
/// With real factors or a noisy objective some design is always a little better. It counts from this share of the
/// difference that the factors typically make.
inline constexpr double leastGainShare = 0.02;

} // namespace ridgeline::automatic::tuning
