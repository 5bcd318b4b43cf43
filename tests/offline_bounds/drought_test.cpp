#include "bound_games.hpp"
#include "fireline/offline/bounds/drought_search.hpp"
#include "offline/exhaustive.hpp"

namespace fireline::testing {
namespace {

/// This many firefighters, within so many rounds after a head start.
Supply random_burst(Count firefighters, Round rounds, Random& random) {
  const Round delay = random.below(3);
  std::vector<Count> sequence(delay + rounds);
  for (; firefighters > 0; --firefighters) ++sequence[delay + random.below(rounds)];
  return Supply(sequence);
}

/// Runs the search alone, in turns of any length. Returns whether it ends in a proof.
bool drought_search_proves(const Arena& arena, const Supply& supply, Value optimum,
                           Random& random) {
  const Setting setting(arena, supply);
  Search search(arena);
  WorkMeter meter(search.effort);
  DroughtSearch drought(setting, search.incumbent);
  const std::uint64_t turn = 1U << random.below(16);
  while (drought.run(turn, meter) && !search.incumbent.is_proved()) continue;
  EXPECT_GE(search.incumbent.upper_bound(), optimum);
  EXPECT_TRUE(keeps_its_promise(arena, supply, search.incumbent));
  return search.incumbent.is_proved();
}

TEST(DroughtSearch, AgreesWithExhaustiveSearch) {
  Random random(1);
  for (int trial = 0; trial < 1500 && !HasFailure(); ++trial) {
    const Vertex size = random.between(2, 11);
    const Network network = tangled_network(size, random.below(size), random);
    const Arena arena(network, {random.below(size)});
    const Supply supply = random_burst(random.between(1, 4), random.between(1, 3), random);
    EXPECT_TRUE(drought_search_proves(arena, supply, Exhaustive(arena, supply).saved, random))
        << "trial " << trial;
  }
}

TEST(DroughtSearch, ProvesTheOptimumOfOneBurstOrSeveral) {
  Random random(2);
  for (int trial = 0; trial < 3000 && !HasFailure(); ++trial) {
    SCOPED_TRACE(trial);
    Network network = varied_network(random.between(12, 36), random);
    if (random.chance(0.3)) network = with_values(std::move(network), 0, random);
    const Arena arena = random_fire(network, random);
    const Supply supply = random_burst(random.between(1, 5), random.chance(0.6) ? 1 : 3, random);
    EXPECT_TRUE(drought_search_proves(arena, supply, true_optimum(arena, supply), random));
  }
}

TEST(DroughtSearch, KeepsATrueBoundWhereVerticesTakeNoFirefighter) {
  Random random(3);
  int proved = 0;
  for (int trial = 0; trial < 1000 && !HasFailure(); ++trial) {
    SCOPED_TRACE(trial);
    const Network network = with_values(varied_network(random.between(6, 24), random), 0.2, random);
    const Arena arena = random_fire(network, random);
    const Supply supply = random_burst(random.between(1, 4), random.between(1, 2), random);
    proved +=
        static_cast<int>(drought_search_proves(arena, supply, true_optimum(arena, supply), random));
  }
  EXPECT_GT(proved, 500);
}

TEST(BurstSolver, KeepsTheBestPlanForEachSmallerBurst) {
  constexpr Count firefighters = 4;
  Random random(5);
  for (int trial = 0; trial < 300 && !HasFailure(); ++trial) {
    SCOPED_TRACE(trial);
    const Vertex size = random.between(5, 11);
    const Network network = tangled_network(size, random.below(size), random);
    const Arena arena(network, {random.below(size)});
    const Supply burst({firefighters});
    const std::vector<Vertex> fire{Arena::root};
    BurstSolver solver(unburned_core(Setting(arena, burst), fire, {}), firefighters, 0);
    Search search(arena);
    WorkMeter meter(search.effort);
    while (solver.run(UINT64_MAX, meter) == BurstSolver::State::searching) continue;
    ASSERT_EQ(std::ssize(solver.smaller_plans()), firefighters - 1);
    for (Count count = 1; count < firefighters; ++count) {
      const std::vector<Vertex>& guards = solver.smaller_plans()[count - 1];
      EXPECT_LE(std::ssize(guards), count);
      EXPECT_EQ(contain(arena, guards).value, Exhaustive(arena, Supply({count})).saved);
    }
  }
}

TEST(DroughtSearch, LetsSolveProveThatABurstSavesOnlyACornerOfAGrid) {
  Random random(4);
  const Network network = lattice_network(40, 40, 2, 0, random);
  const Solution solution =
      solve(Arena(network, {20 * 40 + 20}), Supply({0, 0, 0, 5}), repeatable(200'000'000));
  EXPECT_TRUE(solution.optimal());
  EXPECT_EQ(solution.outcome.saved, 5 + 4 + 3 + 2 + 1);
}

}  // namespace
}  // namespace fireline::testing
