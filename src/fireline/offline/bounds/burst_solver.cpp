// Returns the most value that k firefighters save if they all come at once. Time then plays no
// part: they save the pockets that they cut off from the fire.
//
// It solves for 1, 2, ..., k guards in turn. A pocket with j guards can be part of a better plan
// only if its value, plus the optimum for k - j guards, exceeds the best plan so far. Few pockets
// pass that test. A knapsack search then packs disjoint ones.
#include "fireline/offline/bounds/burst_solver.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace fireline {
namespace {

/// The search gives up if the promising pockets hold more vertices. A pocket itself counts as many
/// as the second figure.
constexpr std::size_t most_stored_members = std::size_t{1} << 24;
constexpr std::size_t members_for_a_pocket = 64;

}  // namespace

/// Both are connected, so if they meet, one holds a guard of the other.
bool BurstSolver::Pocket::overlaps(const Pocket& other) const {
  const auto holds_any = [](const Pocket& pocket, std::span<const Vertex> vertices) {
    return std::ranges::any_of(
        vertices, [&](Vertex v) { return std::ranges::binary_search(pocket.members, v); });
  };
  return holds_any(*this, other.guards) || holds_any(other, guards);
}

/// A depth-first search for the most valuable disjoint pockets.
class BurstSolver::Packing {
 public:
  Packing(BurstSolver& search, std::uint64_t end, WorkMeter& meter)
      : search_(search),
        pockets_(search.pockets_),
        end_(end),
        meter_(meter),
        width_(search.best_.size()),
        limits_((pockets_.size() + 1) * width_) {
    for (std::size_t index = pockets_.size(); index-- > 0;) {
      const std::size_t cost = pockets_[index].guards.size();
      for (std::size_t left = 0; left < width_; ++left) {
        const Value with = left < cost ? 0 : pockets_[index].value + limit(index + 1, left - cost);
        Value most = std::max(with, limit(index + 1, left));
        if (left + 1 < width_) most = std::min(most, search.best_[left]);
        limits_[index * width_ + left] = most;
      }
    }
    meter.spend(4 * limits_.size());
  }

  /// Returns false if the work ran out.
  bool extend(std::size_t from, std::size_t left, Value value) {
    Value& best = search_.best_.back();
    if (value > best) {
      best = value;
      search_.plan_.clear();
      for (const Pocket* pocket : chosen_) search_.plan_.push_back(*pocket);
    }
    for (std::size_t index = from; value + limit(index, left) > best; ++index) {
      if (!meter_.spend(4) || meter_.total() >= end_) return false;
      const Pocket& pocket = pockets_[index];
      const std::size_t cost = pocket.guards.size();
      if (cost > left || value + pocket.value + limit(index + 1, left - cost) <= best) continue;
      meter_.spend(20 * (width_ - left + cost));
      const auto is_in_the_way = [&](const Pocket* other) { return other->overlaps(pocket); };
      if (std::ranges::any_of(chosen_, is_in_the_way)) continue;
      chosen_.push_back(&pocket);
      if (!extend(index + 1, left - cost, value + pocket.value)) return false;
      chosen_.pop_back();
    }
    return true;
  }

 private:
  /// Disjoint pockets from this index on save no more with this many guards.
  Value limit(std::size_t index, std::size_t left) const { return limits_[index * width_ + left]; }

  BurstSolver& search_;
  const std::vector<Pocket>& pockets_;
  std::uint64_t end_;
  WorkMeter& meter_;
  std::size_t width_;
  std::vector<Value> limits_;
  std::vector<const Pocket*> chosen_;
};

BurstSolver::BurstSolver(UnburnedCore core, Count firefighters, Value to_beat)
    : core_(std::move(core)),
      firefighters_(firefighters),
      to_beat_(to_beat),
      finder_(core_, best_,
              [this](auto guards, auto inner, Value value) { keep(guards, inner, value); }),
      seeds_(core_.graph.vertex_count()),
      next_seed_(core_.graph.vertex_count()) {
  std::iota(seeds_.begin(), seeds_.end(), 0);
  std::ranges::stable_sort(seeds_, std::greater{},
                           [this](Vertex v) { return core_.graph.degree(v); });
}

BurstSolver::State BurstSolver::run(std::uint64_t end, WorkMeter& meter) {
  const Value before = best();
  while (meter.total() < end && !meter.is_over() && best() == before) {
    if (stored_members_ > most_stored_members) return State::out_of_memory;
    const bool is_listed = next_seed_ == core_.graph.vertex_count();
    const std::uint64_t step_end = std::max(end, meter.total() + patience_);
    const std::uint64_t allowed = step_end - meter.total();
    if (!is_listed && pockets_.size() < next_packing_) {
      if (finder_.list_around(seeds_[next_seed_], step_end, meter)) {
        ++next_seed_;
      } else {
        patience_ = 2 * allowed;
      }
    } else if (!pack(step_end, meter) && is_listed) {
      patience_ = 2 * allowed;
    } else if (is_listed) {
      if (budget() == firefighters_) return State::finished;
      raise_budget(meter);
    }
  }
  return State::searching;
}

std::vector<Vertex> BurstSolver::guards() const {
  std::vector<Vertex> guards;
  for (const Pocket& pocket : plan_) {
    for (const Vertex guard : pocket.guards) guards.push_back(core_.vertices[guard]);
  }
  return guards;
}

/// Starts from the last plan and the most valuable vertex that it does not save.
void BurstSolver::raise_budget(WorkMeter& meter) {
  if (budget() > 0) smaller_plans_.push_back(guards());
  std::vector<Value> values = core_.values;
  for (const Pocket& pocket : plan_) {
    for (const Vertex v : pocket.members) values[v] = 0;
  }
  best_.push_back(best_.back());
  const auto most = std::ranges::max_element(values);
  if (most != values.end() && *most > 0) {
    const auto v = static_cast<Vertex>(most - values.begin());
    plan_.push_back({{v}, {v}, *most});
    best_.back() += *most;
  }
  if (budget() == firefighters_) best_.back() = best();
  for (Vertex v = 0; v < values.size(); ++v) keep({&v, 1}, {}, core_.values[v]);
  finder_.restart();
  next_seed_ = 0;
  next_packing_ = 0;
  meter.spend(8 * values.size());
}

void BurstSolver::keep(std::span<const Vertex> guards, std::span<const Vertex> inner, Value value) {
  if (!finder_.is_promising(guards.size(), value)) return;
  stored_members_ += members_for_a_pocket + inner.size();
  if (stored_members_ > most_stored_members) return;
  Pocket pocket{{guards.begin(), guards.end()}, {inner.begin(), inner.end()}, value};
  pocket.members.insert(pocket.members.end(), guards.begin(), guards.end());
  std::ranges::sort(pocket.members);
  std::ranges::sort(pocket.guards);
  pockets_.push_back(std::move(pocket));
}

/// Returns whether no packing of the listed pockets beats the plan.
bool BurstSolver::pack(std::uint64_t end, WorkMeter& meter) {
  // The most value for a guard comes first. Repeats, from an earlier budget or try, end up
  // adjacent.
  const auto rank = [](const Pocket& pocket) {
    const double yield =
        static_cast<double>(pocket.value) / static_cast<double>(pocket.guards.size());
    return std::tuple<double, const std::vector<Vertex>&, const std::vector<Vertex>&>(
        -yield, pocket.guards, pocket.members);
  };
  std::ranges::sort(pockets_, {}, rank);
  pockets_.erase(std::ranges::unique(pockets_, {}, rank).begin(), pockets_.end());
  const bool is_done = Packing(*this, end, meter).extend(0, budget(), 0);
  // Pockets that can tie with the plan stay, since they give the next budget a good start.
  std::erase_if(pockets_, [this](const Pocket& pocket) {
    return !finder_.is_promising(pocket.guards.size(), pocket.value + 1);
  });
  stored_members_ = 0;
  for (const Pocket& pocket : pockets_) {
    stored_members_ += members_for_a_pocket + pocket.members.size();
  }
  meter.spend(stored_members_);
  next_packing_ = 2 * pockets_.size() + 16;
  return is_done;
}

}  // namespace fireline
