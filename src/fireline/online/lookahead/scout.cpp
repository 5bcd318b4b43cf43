#include "fireline/online/lookahead/scout.hpp"

#include <algorithm>
#include <cmath>
#include <ranges>

#include "fireline/online/lookahead/simple_rules.hpp"
#include "fireline/support/cancel_scope.hpp"

namespace fireline {
namespace {

// The sizes of the regions, in edges. The near one is quicker to search, and is enough for a fire
// that can be held inside it.
constexpr std::size_t near_room = 400;
constexpr std::size_t wide_room = 6000;
constexpr std::size_t largest_room = 20'000;
// If no more edges than this are at risk, some searches take in all of them.
constexpr std::size_t whole_room = 50'000;

// A round's work, in units of about one edge visit.
constexpr double wall_work = 8e6;
constexpr double near_work = 4e6;
constexpr double deep_work = 4e6;
constexpr double wide_work = 4e6;
constexpr double whole_work = 1e7;
constexpr double pocket_work = 3e7;
constexpr double follow_up_work = 4e6;
constexpr std::uint64_t greedy_work = 2'000'000;
constexpr double price_work = 3e5;
constexpr std::uint64_t passes_work = 40'000'000;
// Dijkstra's algorithm, or missing the cache, makes a search this many times as slow.
constexpr std::uint64_t slow_search_cost = 4;
constexpr std::uint64_t cached_work = 1'000'000;

constexpr Count fewest_sets = 6;
constexpr Count most_samples = 12;
constexpr Count most_guards_of_pockets = 8;
constexpr Count most_greedy_rounds = 12;
constexpr Round long_fire = 32;
// Moves that keep this share of a future's best need no further search for it.
constexpr double good_enough = 0.999;

Supply without_this_round(const Supply& supply) {
  std::vector<Count> later = supply.sequence();
  later[0] = 0;
  return Supply(std::move(later), supply.per_round());
}

/// How plentiful a supply is, as one number to sort by. Early firefighters count most.
double strength(const Supply& supply) {
  double sum = 0;
  for (const Round round : {2, 3, 4, 6, 9, 14, 200})
    sum += std::sqrt(supply.total_by(round)) / round;
  return sum;
}

/// From the scarcest future to the most plentiful, at equal steps of weight.
std::vector<Scout::Sample> spread_samples(std::span<const Future> futures, Count count) {
  std::vector<std::pair<double, std::size_t>> order;
  order.reserve(futures.size());
  for (std::size_t f = 0; f < futures.size(); ++f) {
    order.emplace_back(strength(futures[f].supply), f);
  }
  std::ranges::sort(order);
  const double step = 1 / static_cast<double>(count);
  // The future in which no one else comes is always solved, for the sake of the safer moves.
  std::vector<Scout::Sample> samples{{order[0].second, std::min(step / 2, 0.05)}};
  double ahead = step * 0.75;
  for (const auto& [key, f] : order) {
    for (ahead -= futures[f].weight; ahead < 0; ahead += step) {
      if (samples.back().future != f) samples.push_back({f, 0});
      samples.back().weight += step;
    }
  }
  return samples;
}

Count affordable_sets(const Threat& threat) {
  // A large network that burns in few rounds has no locality, so a search misses the cache.
  const bool is_scattered = threat.search.work() > cached_work && threat.rounds() < long_fire;
  const bool is_slow = is_scattered || threat.position.arena().terrain().is_timed();
  const std::uint64_t cost = is_slow ? slow_search_cost : 1;
  return std::max(fewest_sets, static_cast<Count>(passes_work / (cost * threat.search.work() + 1)));
}

}  // namespace

Scout::Scout(const Threat& threat, Workshop& workshop, std::span<const Future> futures,
             CourseJudge& judge)
    : threat_(threat),
      regions_(workshop.regions),
      maker_(workshop.courses),
      futures_(futures),
      judge_(judge),
      sets_left_(affordable_sets(threat)),
      samples_(spread_samples(futures, std::clamp<Count>(sets_left_ / 4, 2, most_samples))) {
  regions_.survey(threat);
  find_spares(futures[0].supply.at(1));
}

const Supply& Scout::typical() const {
  double passed = 0;
  return supply_of(*std::ranges::find_if(
      samples_, [&](const Sample& sample) { return (passed += sample.weight) > 0.65; }));
}

bool Scout::can_protect(Vertex v) const {
  return threat_.reaches(v) && threat_.position.is_open(v) &&
         threat_.position.arena().terrain().can_protect(v);
}

std::uint64_t Scout::next_seed() { return Random::mix(threat_.position.round()) + ++searches_; }

// For the firefighters that a plan does not need: where the fire comes soon, with much behind.
void Scout::find_spares(Count firefighters) {
  const auto wanted = static_cast<std::size_t>(firefighters);
  for (const Vertex v : threat_.search.burned()) {
    if (spares_.size() >= threat_.position.frontier().size() + wanted) break;
    if (can_protect(v)) spares_.push_back(v);
  }
  std::ranges::stable_sort(spares_, std::greater(), [&](Vertex v) { return regions_.behind(v); });
  spares_.resize(std::min(wanted, spares_.size()));
}

// This round's moves: `first`, then the most urgent stops of the maker's set, then spare places.
RoundMoves Scout::filled_up(const RoundMoves& first) const {
  std::set<Vertex> moves(first.begin(), first.end());
  for (const Deadline& stop : maker_.needed()) {
    if (moves.size() < move_count()) moves.insert(stop.vertex);
  }
  for (const Vertex v : spares_) {
    if (moves.size() < move_count()) moves.insert(v);
  }
  return {moves.begin(), moves.end()};
}

void Scout::add(std::vector<Vertex> set, const Supply& supply, const RoundMoves& first) {
  CancelScope::check();
  std::erase_if(set, [&](Vertex v) { return !can_protect(v); });
  std::ranges::sort(set);
  if (!tried_.emplace(set, first).second) return;
  --sets_left_;
  maker_.take(threat_, set);
  if (maker_.needed().size() >= move_count() || first.size() >= move_count()) {
    return judge_.add(maker_.most_valuable_first(first, supply));
  }
  const RoundMoves moves = filled_up(first);
  add(moves, supply, moves);
}

Value Scout::add_greedy(const Supply& supply) {
  const Count rounds = sets_left_ / 8;
  // Protecting the lowest id is a cheap imitation of greedy's later rounds. It resembles greedy
  // only in a plain game, and is worth a try only if the fire lasts long.
  const bool can_imitate = threat_.position.arena().is_plain() && threat_.rounds() >= long_fire;
  if (rounds == 0 && !can_imitate) return 0;
  add(play_greedy(threat_, supply, {rounds, greedy_work, can_imitate}), supply);
  return maker_.saved();
}

void Scout::gather_simple(std::span<const KeptSet> earlier_sets) {
  const auto affordable = static_cast<std::size_t>(std::max<Count>(2, sets_left_ / 4));
  for (const KeptSet& set : earlier_sets.first(std::min(affordable, earlier_sets.size()))) {
    add(set.vertices, set.steady > 0 ? Supply::steady(set.steady) : typical());
  }
  const Count rounds = std::clamp<Count>(sets_left_ / 32, 1, most_greedy_rounds);
  std::vector<Vertex> greedy = play_greedy(threat_, typical(), {rounds, greedy_work});
  if (rounds > 1) add(greedy, typical());
  greedy.resize(std::min(greedy.size(), move_count()));
  std::ranges::sort(greedy);
  add(greedy, typical(), greedy);

  for (const FrontierRule rule : frontier_rules) {
    if (sets_left_ <= fewest_sets / 2) break;
    add(play_frontier_rule(rule, threat_, regions_, typical()), typical());
  }
}

void Scout::search(const Board& board, const RoundMoves& fixed, const Supply& supply, double work) {
  const CourseJudge::Best start = judge_.best_after(fixed, supply);
  add(board.improve(fixed.empty() ? supply : without_this_round(supply),
                    judge_.courses()[start.course].vertices(start.stops),
                    static_cast<std::uint64_t>(work), next_seed()),
      supply, fixed);
}

bool Scout::escapes_near(Value saved) const {
  const double kept =
      static_cast<double>(saved) / static_cast<double>(std::max<Value>(1, threat_.value()));
  const double burned = (1 - kept) * static_cast<double>(threat_.search.burned().size());
  return !near_.is_whole && 2 * burned > near_.first_leaf;
}

void Scout::gather(std::span<const KeptSet> earlier_sets) {
  gather_simple(earlier_sets);
  // A region must reach beyond the fire's neighbours, or no wall fits into it.
  std::size_t room = 0;
  for (const Vertex v : threat_.position.frontier()) {
    room += 2 * std::size_t{threat_.position.arena().graph().degree(v)};
  }
  room = std::min(room, largest_room);
  near_ = regions_.region(std::max(room, near_room));
  wide_ = regions_.region(std::max(room, wide_room));
  Board wide(regions_, wide_, {});
  const Board near(regions_, near_, {});
  for (const Sample& sample : samples_ | std::views::reverse) {
    if (sets_left_ <= fewest_sets / 2 && &sample != &samples_.back()) break;
    const auto work = static_cast<std::uint64_t>(wall_work * sample.weight);
    add(wide.find_wall(supply_of(sample), work, next_seed()), supply_of(sample));
  }
  for (const Sample& sample : samples_ | std::views::reverse) {
    if (sets_left_ <= 0 && &sample != &samples_.back()) break;
    search(near, {}, supply_of(sample), near_work * sample.weight);
  }
  search_wide(wide);
  if (wide_.is_whole) return add_pockets(wide);
  if (threat_.search.work() <= 2 * whole_room) search_whole();
}

// The best use of a supply that ends can be a pocket anywhere in the network, with few ways in.
void Scout::add_pockets(const Board& whole) {
  const Terrain& terrain = threat_.position.arena().terrain();
  if (terrain.delay > 0 || terrain.horizon != end_of_time) return;
  double stopping = 0;
  for (const Future& future : futures_) stopping += future.lasts() ? 0 : future.weight;
  const auto work = static_cast<std::uint64_t>(pocket_work * stopping);
  for (std::vector<Vertex>& set : whole.find_pockets(most_guards_of_pockets, work)) {
    add(std::move(set), typical());
  }
}

// On a region, a search can be misled: its leaves make a gap in a wall look cheap.
void Scout::search_whole() {
  const Region all = regions_.region(SIZE_MAX / 2);
  const Board whole(regions_, all, {});
  add_pockets(whole);
  for (const Sample& sample : samples_) {
    if (!sample.escapes || sets_left_ <= 0) continue;
    search(whole, {}, supply_of(sample), whole_work * sample.weight);
  }
}

void Scout::search_wide(const Board& wide) {
  double escaping = 0;
  for (Sample& sample : samples_) {
    sample.escapes = escapes_near(judge_.best_for(sample.future).saved);
    if (sample.escapes) escaping += sample.weight;
  }
  // A far wall takes a long search to find. One future gets it, and the others start from there.
  double passed = 0;
  for (const Sample& sample : samples_) {
    if (!sample.escapes) continue;
    passed += sample.weight;
    if (passed < 0.7 * escaping) continue;
    search(wide, {}, supply_of(sample), deep_work);
    break;
  }
  for (const Sample& sample : samples_) {
    if (!sample.escapes || sets_left_ <= 0) continue;
    search(wide, {}, supply_of(sample), wide_work * sample.weight / escaping);
  }
}

void Scout::follow_up(const RoundMoves& moves, double share) {
  std::optional<Board> near;
  std::optional<Board> wide;
  for (const Sample& sample : samples_) {
    const Supply& supply = supply_of(sample);
    if (supply.is_dry_from(2) || sets_left_ <= 0) continue;
    const auto best = static_cast<double>(judge_.best_for(sample.future).saved);
    if (static_cast<double>(judge_.best_after(moves, supply).saved) >= good_enough * best) continue;
    std::optional<Board>& board = sample.escapes ? wide : near;
    if (!board) board.emplace(regions_, sample.escapes ? wide_ : near_, moves);
    search(*board, moves, supply, follow_up_work * sample.weight * share);
  }
}

void Scout::follow_up(const RoundMoves& moves, const Supply& supply) {
  if (sets_left_ <= 0) return;
  const bool escapes = escapes_near(judge_.best_after(moves, supply).saved);
  search(Board(regions_, escapes ? wide_ : near_, moves), moves, supply, price_work);
}

}  // namespace fireline
