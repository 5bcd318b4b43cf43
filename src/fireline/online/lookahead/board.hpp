#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "fireline/online/lookahead/region.hpp"
#include "fireline/online/lookahead/wall_finder.hpp"

namespace fireline {

/// A region, with some vertices protected already, on which to run the offline search. Its calls
/// take and give vertices in the numbering of the game's arena.
class Board {
 public:
  /// The finder and the region must outlive the board.
  Board(const RegionFinder& finder, const Region& region, std::span<const Vertex> fixed);
  Board(const Board&) = delete;
  Board& operator=(const Board&) = delete;

  /// The best set to protect that this much work finds, the fixed vertices included. `start` must
  /// meet its deadlines, and may reach beyond the region.
  std::vector<Vertex> improve(const Supply& supply, std::span<const Vertex> start,
                              std::uint64_t work, std::uint64_t seed) const;

  /// A wall of few vertices that meets its deadlines, and the fixed vertices.
  std::vector<Vertex> find_wall(const Supply& supply, std::uint64_t work, std::uint64_t seed);
  /// For 1, 2, ... and up to this many firefighters: the set that would cut off most if they all
  /// came now. The larger sets are missing, or not the best, if the work runs out.
  std::vector<std::vector<Vertex>> find_pockets(Count firefighters, std::uint64_t work) const;

 private:
  std::vector<Vertex> with_fixed(std::span<const Vertex> set) const;
  std::vector<Vertex> in_region(std::span<const Vertex> vertices) const;

  const RegionFinder& finder_;
  const Region& region_;
  std::vector<Vertex> fixed_;
  Arena arena_;
  std::vector<Vertex> number_;
  std::optional<WallFinder> walls_;
};

}  // namespace fireline
