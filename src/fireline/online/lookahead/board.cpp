#include "fireline/online/lookahead/board.hpp"

#include "fireline/offline/bounds/burst_solver.hpp"
#include "fireline/offline/optimise.hpp"

namespace fireline {

Board::Board(const RegionFinder& finder, const Region& region, std::span<const Vertex> fixed)
    : finder_(finder),
      region_(region),
      fixed_(fixed.begin(), fixed.end()),
      arena_(region.network, {0}, {.protected_before = in_region(fixed)}),
      number_(arena_.numbering()) {}

std::vector<Vertex> Board::in_region(std::span<const Vertex> vertices) const {
  std::vector<Vertex> inside;
  for (const Vertex v : vertices) {
    if (finder_.in_region(v) < region_.first_leaf) inside.push_back(finder_.in_region(v));
  }
  return inside;
}

std::vector<Vertex> Board::improve(const Supply& supply, std::span<const Vertex> start,
                                   std::uint64_t work, std::uint64_t seed) const {
  const SolveOptions options{
      .time_limit = std::nullopt, .work_limit = work, .threads = 1, .seed = seed};
  Effort effort(options);
  Incumbent incumbent(arena_.value_inside(), effort);
  std::vector<Vertex> set;
  for (const Vertex v : in_region(start)) {
    if (number_[v] != no_vertex && arena_.terrain().can_protect(number_[v])) {
      set.push_back(number_[v]);
    }
  }
  if (!set.empty()) incumbent.offer(set, contain(arena_, set).value);
  optimise(arena_, supply, incumbent, effort);
  return with_fixed(incumbent.protected_set());
}

std::vector<Vertex> Board::find_wall(const Supply& supply, std::uint64_t work, std::uint64_t seed) {
  if (!walls_) walls_.emplace(arena_);
  Random random(seed);
  return with_fixed(walls_->best_wall(supply, work, random).vertices);
}

std::vector<std::vector<Vertex>> Board::find_pockets(Count firefighters, std::uint64_t work) const {
  const SolveOptions options{.time_limit = std::nullopt};
  Effort effort(options);
  WorkMeter meter(effort);
  const Supply burst({firefighters});
  const Vertex fire = Arena::root;
  BurstSolver solver(unburned_core(Setting(arena_, burst), {&fire, 1}, {}), firefighters, 0);
  auto state = BurstSolver::State::searching;
  while (state == BurstSolver::State::searching && meter.total() < work) {
    state = solver.run(work, meter);
  }
  std::vector<std::vector<Vertex>> sets = solver.smaller_plans();
  sets.push_back(solver.guards());
  for (std::vector<Vertex>& set : sets) set = with_fixed(set);
  return sets;
}

std::vector<Vertex> Board::with_fixed(std::span<const Vertex> set) const {
  std::vector<Vertex> all = fixed_;
  for (const Vertex v : set) {
    const Vertex inside = arena_.original(v);
    if (inside < region_.first_leaf) all.push_back(finder_.in_arena(inside));
  }
  return all;
}

}  // namespace fireline
