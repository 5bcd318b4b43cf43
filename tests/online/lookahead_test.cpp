#include <gtest/gtest.h>

#include "fireline/game/referee.hpp"
#include "fireline/graph/generators.hpp"
#include "fireline/offline/deadlines.hpp"
#include "fireline/offline/solve.hpp"
#include "fireline/online/game.hpp"
#include "fireline/online/lookahead/futures.hpp"
#include "fireline/online/lookahead/wall_finder.hpp"
#include "support/graphs.hpp"

namespace fireline::testing {
namespace {

TEST(Lookahead, BuildsAWallOverSeveralRoundsWhereGreedyCannot) {
  const Network grid{generate("grid", {{"rows", 15}})};
  const Arena arena(grid, {112});
  EXPECT_LT(play(arena, Supply::steady(3), built_in("lookahead")).outcome.burned, 12);
  EXPECT_GT(play(arena, Supply::steady(2), built_in("greedy")).outcome.burned,
            play(arena, Supply::steady(2), built_in("lookahead")).outcome.burned);
}

TEST(Lookahead, FollowsTheExpectedRate) {
  // A tail of 4 beside a ring of 8, each of which carries two leaves.
  std::vector<Edge> edges = generate("tadpole", {{"beta", 4}, {"alpha", 8}}).edges();
  for (Vertex leaf = 0; leaf < 16; ++leaf) edges.push_back({1 + leaf / 2, 13 + leaf});
  const Network network{Graph(29, edges)};
  const Arena arena(network, {0});
  EXPECT_EQ(play(arena, Supply({1}), built_in("lookahead", {.expect = 0})).outcome.saved, 4);
  const PlayResult hopeful = play(arena, Supply({1, 1}), built_in("lookahead", {.expect = 1}));
  EXPECT_EQ(hopeful.outcome.saved, 21);
  EXPECT_EQ(hopeful.guarantee, std::nullopt);
}

TEST(Lookahead, TakesASureGainWhenHalfAWallWouldGainLittleMore) {
  // With firefighters to come, starting on the ring saves a few more; without, it saves 1.
  const Network tadpole{generate("tadpole", {{"beta", 400}, {"alpha", 403}})};
  const Arena arena(tadpole, {0});
  EXPECT_EQ(play(arena, Supply({1}), built_in("lookahead")).outcome.saved, 400);
}

TEST(Lookahead, PlaysLegallyBeyondItsRegionsAndOnAVeryWideFire) {
  const Network grid{generate("grid", {{"rows", 90}})};
  const Network star{generate("star", {{"vertices", 15'000}})};
  const Supply supply({0, 0, 3, 1});
  for (const auto& [network, source] : {std::pair(&grid, 4000U), std::pair(&star, 1U)}) {
    const Arena arena(*network, {source, 0});
    const Supply used = network == &grid ? supply : Supply({4});
    const PlayResult result = play(arena, used, built_in("lookahead"));
    const Verdict verdict = check(*network, arena.sources(), used, result.plan);
    EXPECT_EQ(verdict.violation, std::nullopt);
    EXPECT_EQ(result.plan.size(), 4);
  }
}

TEST(Lookahead, SealsAPocketFarBeyondItsRegions) {
  // A ladder of 40 vertices hangs by its first rung from the far corner of a grid.
  constexpr Vertex side = 70;
  constexpr Vertex first = side * side;
  std::vector<Edge> edges = generate("grid", {{"rows", side}}).edges();
  for (Vertex v = first; v < first + 40; ++v) {
    edges.push_back({v - 2, v});
    if (v % 2 == 1) edges.push_back({v - 1, v});
  }
  const Network network{Graph(first + 40, edges)};
  const Arena arena(network, {10 * side + 10});
  EXPECT_GE(play(arena, Supply({2}), built_in("lookahead", {.caution = 1})).outcome.saved, 40);
}

TEST(Lookahead, KeepsUpWithGreedyAlongALattice) {
  const Network grid{generate("grid", {{"rows", 12}})};
  for (const Vertex source : {78U, 41U}) {
    const Arena arena(grid, {source});
    const auto saved = [&](const char* name) {
      return play(arena, Supply::steady(1), built_in(name)).outcome.saved;
    };
    EXPECT_GE(100 * saved("lookahead"), 98 * saved("greedy")) << source;
  }
}

// Two firefighters seal the ring and save 40; one saves the tail of 9 for certain.
Network ring_and_tail() { return {generate("tadpole", {{"beta", 9}, {"alpha", 41}})}; }

Count saved_on(const Network& network, const Supply& supply, const StrategyOptions& options) {
  return play(Arena(network, {0}), supply, built_in("lookahead", options)).outcome.saved;
}

TEST(Lookahead, FollowsAForecastAndItsCaution) {
  const Network network = ring_and_tail();
  EXPECT_EQ(saved_on(network, Supply({1}), {.forecasts = {{1}}}), 9);
  EXPECT_EQ(saved_on(network, Supply({1}), {.caution = 1}), 9);
  EXPECT_EQ(saved_on(network, Supply({1}), {.forecasts = {{1, 1}}, .caution = 1}), 9);
  EXPECT_EQ(saved_on(network, Supply({1, 1}), {.forecasts = {{1, 1}}}), 40);
}

TEST(Lookahead, DropsAForecastThatProvesWrong) {
  const Network grid{generate("grid", {{"rows", 9}})};
  const Arena arena(grid, {40});
  const auto saved = [&](const StrategyOptions& options) {
    return play(arena, Supply({0}, 3), built_in("lookahead", options)).outcome.saved;
  };
  // Both say that round 2 is the last, but the first was wrong about round 1.
  EXPECT_GE(saved({.forecasts = {{5, 2}}}), saved({}) - 2);
  EXPECT_LT(saved({.forecasts = {{0, 3}}}), saved({}));
}

TEST(Lookahead, NamesTheSaferMoveAndItsPrice) {
  const Network network = ring_and_tail();
  const Arena arena(network, {0});
  const auto strategy = built_in("lookahead", {.forecasts = {{1, 1}}}).start(arena);
  std::vector<Move> moves;
  strategy->choose(Position(arena), 1, moves);
  const Outlook outlook = strategy->outlook().value();
  EXPECT_EQ(outlook.aim, 40);
  ASSERT_EQ(outlook.needs.size(), 1);
  EXPECT_EQ(outlook.needs[0].firefighters, 1);
  EXPECT_EQ(outlook.needs[0].by, 2);
  ASSERT_TRUE(outlook.safer);
  EXPECT_EQ(outlook.safer->secured, 9);
  EXPECT_EQ(outlook.safer->aim, 10);
}

TEST(Lookahead, PromisesOnlyWhatTheOptimumConfirms) {
  Random random(12);
  int with_needs = 0;
  for (int game = 0; game < 80; ++game) {
    SCOPED_TRACE(game);
    Network network = random_network(GraphClass::general, random.between(10, 18), random);
    if (game % 2 == 0) network = with_terrain(network, random_terrain(network.graph, random));
    const Arena arena(network, {0});
    const Position position(arena);
    if (position.is_contained()) continue;
    const auto strategy = built_in("lookahead").start(arena);
    std::vector<Move> moves;
    strategy->choose(position, 1, moves);
    const std::optional<Outlook> outlook = strategy->outlook();
    if (!outlook || moves.empty()) continue;

    // Each need at its earliest, since the deadlines between them are not listed.
    std::vector<Count> counts{0, outlook->needs.empty() ? 0 : outlook->needs.back().firefighters};
    with_needs += static_cast<int>(counts[1] > 0);
    const auto best_after = [&](Vertex v, const Supply& supply) {
      return solve(Arena(network, {0}, {.protected_before = {arena.original(v)}}), supply)
          .values.saved;
    };
    EXPECT_GE(best_after(moves[0].vertex, Supply(counts)), outlook->aim);
    if (!outlook->safer) continue;
    EXPECT_EQ(best_after(outlook->safer->vertices[0], Supply()), outlook->safer->secured);
    EXPECT_GT(outlook->safer->secured, best_after(moves[0].vertex, Supply()));
    EXPECT_GE(best_after(outlook->safer->vertices[0], Supply(counts)), outlook->safer->aim);
  }
  EXPECT_GT(with_needs, 20);
}

TEST(Lookahead, KnowsANeededMoveWhoseDeadlineLiesBeyondTheLastRound) {
  const Network network =
      with_terrain(walks("0-1-2-3 1-4"), {.unprotectable = {1},
                                          .links = {{0, 1, 1e9}, {1, 2, 1}, {2, 3, 1}, {1, 4, 1}},
                                          .round_length = 0.001});
  const PlayResult result = play(Arena(network, {0}), Supply::steady(1), built_in("lookahead"));
  EXPECT_EQ(result.outcome.saved, 3);
  for (const Move& move : result.plan) EXPECT_EQ(move.rule->name, "build-ahead");
}

TEST(Lookahead, AsksForNoFirefighterThatWouldSaveNothing) {
  const Network network =
      with_terrain(walks("0-1-2 0-3-4 0-5-6"), {.values = {0, 5, 5, 0, 0, 0, 4}});
  const Arena arena(network, {0});
  const auto strategy = built_in("lookahead", {.forecasts = {{1, 9}}}).start(arena);
  std::vector<Move> moves;
  strategy->choose(Position(arena), 1, moves);
  const Outlook outlook = strategy->outlook().value();
  EXPECT_EQ(outlook.aim, 14);
  EXPECT_EQ(outlook.needs.back().firefighters, 1);
}

TEST(WallFinder, FindsOnlyWallsThatMeetTheirDeadlines) {
  Random random(5);
  for (int game = 0; game < 300; ++game) {
    Network network = random_network(GraphClass::general, random.between(5, 40), random);
    if (game % 2 == 0) network = with_terrain(network, random_terrain(network.graph, random));
    const Arena arena(network, {0});
    const Supply supply(random_sequence(6, 3, random));
    const WallFinder::Wall wall = WallFinder(arena).best_wall(supply, 20'000, random);
    if (wall.vertices.empty()) continue;
    const Containment fire = contain(arena, wall.vertices);
    ASSERT_TRUE(meets_deadlines(fire.needed, supply)) << game;
    ASSERT_EQ(fire.value, wall.saved) << game;
  }
}

TEST(WallFinder, LetsTheFireComeToANarrowPlace) {
  const Network network = walks("0-1-4 0-2-4 0-3-4 4-5-6-7-8-9-10-11-12-13-14");
  const Arena arena(network, {0});
  Random random(0);
  EXPECT_EQ(WallFinder(arena).best_wall(Supply({0, 0, 0, 1}), 10'000, random).saved, 9);
}

TEST(SupplyBelief, StartsWithThisRoundAndKeepsToTheRateSeen) {
  SupplyBelief belief({});
  Round round = 0;
  for (const Count count : {0, 0, 0, 0, 0, 4, 2, 3, 2, 5, 2}) belief.observe(++round, count);
  double weight = 0;
  double stopping = 0;
  double total = 0;
  for (const auto& [supply, chance] : belief.futures(20)) {
    EXPECT_EQ(supply.at(1), 2);
    weight += chance;
    stopping += supply.is_dry_from(20) ? chance : 0;
    total += chance * static_cast<double>(supply.total_by(11) - 2);
  }
  EXPECT_NEAR(weight, 1, 1e-9);
  EXPECT_GT(stopping, 0.02);
  EXPECT_NEAR(total / 10, 2.7, 0.5);
}

}  // namespace
}  // namespace fireline::testing
