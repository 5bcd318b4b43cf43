#pragma once

#include <algorithm>
#include <vector>

#include "fireline/offline/bounds/pockets.hpp"

namespace fireline {

/// The most value of a core that firefighters save if they all come at once, and none later.
class BurstSolver {
 public:
  enum class State : std::uint8_t { searching, finished, out_of_memory };

  /// Only plans that save more than `to_beat` are of interest.
  BurstSolver(UnburnedCore core, Count firefighters, Value to_beat);
  BurstSolver(const BurstSolver&) = delete;
  BurstSolver& operator=(const BurstSolver&) = delete;

  /// Goes on until the meter reaches about `end`, or it has a new plan of interest.
  State run(std::uint64_t end, WorkMeter& meter);

  /// Once it has finished: no plan saves more.
  Value best() const { return std::max(best_.back(), to_beat_); }
  /// If `best()` is more than was to be beaten, these vertices of the arena save that much.
  std::vector<Vertex> guards() const;
  /// The best guards for 1, 2, ... firefighters, as far as it has solved those on its way.
  const std::vector<std::vector<Vertex>>& smaller_plans() const { return smaller_plans_; }

 private:
  /// In the core's numbering. A lone guard counts as a pocket too.
  struct Pocket {
    std::vector<Vertex> guards;
    /// The guards and the inner vertices, ascending.
    std::vector<Vertex> members;
    Value value = 0;

    bool overlaps(const Pocket& other) const;
  };
  class Packing;

  Count budget() const { return std::ssize(best_) - 1; }
  void raise_budget(WorkMeter& meter);
  void keep(std::span<const Vertex> guards, std::span<const Vertex> inner, Value value);
  bool pack(std::uint64_t end, WorkMeter& meter);

  UnburnedCore core_;
  Count firefighters_;
  Value to_beat_;
  /// By number of guards: the most value that they save. The last entry is still being improved.
  std::vector<Value> best_{0};
  PocketFinder finder_;
  /// High degrees come first. They have few pockets, and then end the paths of later seeds early.
  std::vector<Vertex> seeds_;
  /// The disjoint pockets of the best plan found.
  std::vector<Pocket> plan_;
  std::vector<std::vector<Vertex>> smaller_plans_;
  std::vector<Pocket> pockets_;
  std::size_t stored_members_ = 0;
  /// The pockets are packed when there are this many, so that `best_` keeps the list short.
  std::size_t next_packing_ = 0;
  Vertex next_seed_ = 0;
  /// What a step may use before it is dropped, to be tried again with twice as much.
  std::uint64_t patience_ = 100'000;
};

}  // namespace fireline
