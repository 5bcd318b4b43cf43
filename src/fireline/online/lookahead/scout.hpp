// Gathers courses for the judge: from the last round, from simple rules, and from solving a sample
// of the futures as if each were certain. Its work is a count, not a time, so that runs repeat.
#pragma once

#include <optional>
#include <set>
#include <span>
#include <vector>

#include "fireline/online/lookahead/board.hpp"
#include "fireline/online/lookahead/judge.hpp"

namespace fireline {

/// The arrays that planning needs for an arena. They hold nothing from one round to the next.
struct Workshop {
  explicit Workshop(const Arena& arena) : threat(arena), regions(arena), courses(arena) {}

  FireSearch threat;
  RegionFinder regions;
  CourseMaker courses;
};

/// The moves of one round, ascending.
using RoundMoves = std::vector<Vertex>;

/// A set from the last round's planning.
struct KeptSet {
  std::vector<Vertex> vertices;
  /// Above 0 if it must stay feasible under this count a round.
  Count steady = 0;
};

class Scout {
 public:
  /// A future that is solved, and stands for those like it.
  struct Sample {
    std::size_t future;
    double weight;
    /// Whether its best course lets the fire out of the near region.
    bool escapes = false;
  };

  /// All must outlive the scout.
  Scout(const Threat& threat, Workshop& workshop, std::span<const Future> futures,
        CourseJudge& judge);

  /// This round's firefighters, or fewer if there are fewer places for them. Every course has at
  /// least this many stops.
  std::size_t move_count() const { return spares_.size(); }
  /// From the future in which no one else comes to the most plentiful.
  std::span<const Sample> samples() const { return samples_; }
  const Supply& supply_of(const Sample& sample) const { return futures_[sample.future].supply; }
  /// A little more plentiful than the median.
  const Supply& typical() const;

  /// Adds the course of a set that meets its deadlines under `supply`. It starts with `first`.
  void add(std::vector<Vertex> set, const Supply& supply, const RoundMoves& first = {});
  /// Adds what `greedy` does to the end of the game under this supply, as nearly as a round's work
  /// allows. Returns what that saves.
  Value add_greedy(const Supply& supply);
  void gather(std::span<const KeptSet> earlier_sets);
  /// After `gather`: looks for the best ways on from these moves, with this share of the work for
  /// it.
  void follow_up(const RoundMoves& moves, double share);
  /// The same under one supply.
  void follow_up(const RoundMoves& moves, const Supply& supply);

 private:
  bool can_protect(Vertex v) const;
  void find_spares(Count firefighters);
  RoundMoves filled_up(const RoundMoves& first) const;
  void gather_simple(std::span<const KeptSet> earlier_sets);
  void search(const Board& board, const RoundMoves& fixed, const Supply& supply, double work);
  void search_wide(const Board& wide);
  void search_whole();
  void add_pockets(const Board& whole);
  bool escapes_near(Value saved) const;
  std::uint64_t next_seed();

  const Threat& threat_;
  RegionFinder& regions_;
  CourseMaker& maker_;
  std::span<const Future> futures_;
  CourseJudge& judge_;
  // How many more sets may be tried. Each costs a pass over the network, so a large one allows few.
  Count sets_left_;
  std::vector<Sample> samples_;
  std::vector<Vertex> spares_;
  Region near_;
  Region wide_;
  std::set<std::pair<std::vector<Vertex>, RoundMoves>> tried_;
  std::uint64_t searches_ = 0;
};

}  // namespace fireline
