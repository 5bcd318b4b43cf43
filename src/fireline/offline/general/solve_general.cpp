// Leaves in the incumbent the best plan and the best bound that it finds, on any graph. Every
// thread takes turns at several methods, each time at the one furthest behind its share of the
// work. Turns grow with the work done so far, so that a run is balanced wherever it is cut off.
// Only a recut that gains much keeps its turn. Constructing, proving and annealing each have a
// version for terrain and a quicker one for plain games.
#include "fireline/offline/general/solve_general.hpp"

#include <algorithm>
#include <array>

#include "fireline/offline/bounds/escape_bounds.hpp"
#include "fireline/offline/general/annealing.hpp"
#include "fireline/offline/general/branch_and_bound.hpp"
#include "fireline/offline/general/pacing.hpp"
#include "fireline/offline/general/recut.hpp"
#include "fireline/offline/general/rollout.hpp"
#include "fireline/offline/general/rule_games.hpp"
#include "fireline/offline/general/sweep.hpp"
#include "fireline/offline/terrain/greedy_game.hpp"
#include "fireline/offline/terrain/terrain_search.hpp"
#include "fireline/offline/terrain/wall_search.hpp"
#include "fireline/support/parallel.hpp"

namespace fireline {
namespace {

/// Threads start only when this much work has not settled the matter.
constexpr std::uint64_t work_before_threads = 2'000'000;
/// A search is *brief* until it has done this much work, a few milliseconds' worth. The advice
/// makes many such searches in every round, so they leave out the methods that pay only later.
constexpr std::uint64_t brief_work = 5'000'000;
/// In bytes. On a large graph it limits the number of threads, but not below two. A terrain takes
/// much memory itself, and leaves less.
constexpr std::uint64_t memory_for_threads = std::uint64_t{2} << 30;
constexpr std::uint64_t memory_for_threads_on_terrain = memory_for_threads / 4;
/// What one thread needs at most, in bytes.
constexpr std::uint64_t thread_bytes_for_a_vertex = 250;
constexpr std::uint64_t thread_bytes_for_an_edge = 24;

/// Lengths of time are counted in passes over the graph. On terrain one takes about this many times
/// as long.
constexpr std::uint64_t terrain_slowness = 8;
/// The exact search has this long to itself at the start.
constexpr std::uint64_t opening_passes = 60;
/// A search is *young* for this long: new constructions and the exact search are still likely to
/// pay.
constexpr std::uint64_t young_passes = 2000;
/// Recutting only improves a wall, so the other methods get this long to find one first.
constexpr double passes_before_recutting = 50;
/// Setting up an annealing takes a few passes, so a shorter one would be mostly set-up.
constexpr std::uint64_t least_annealing_passes = 20;
/// A dive ends after the longer of these, so that the search returns to the highest bound.
constexpr std::uint64_t most_diving_passes = 100;
constexpr std::uint64_t most_diving_work = 4'000'000;
/// How far each of the first rollouts looks ahead, in multiples of the fire's edge. Cheap and
/// costly ones alternate, since a search can end at any time.
constexpr std::array<Vertex, 6> rollout_reaches{3, 12, 1, 50, 6, 200};
/// A rollout takes one turn however long it is, so on a large terrain only the short reaches are
/// used.
constexpr std::uint64_t most_greedy_work_on_terrain = 100'000'000;
/// On terrain, one thread bounds the whole game on a fine net after this much work, and again
/// whenever its work has grown by this factor. The bound gets the work so far divided by the same.
constexpr std::uint64_t first_thorough_bound = 100'000'000;
constexpr std::uint64_t thorough_bound_interval = 4;
constexpr auto for_ever = std::numeric_limits<std::uint64_t>::max();

/// A turn is this fraction of the work so far, and at least worth the change of method.
constexpr std::uint64_t turns_in_work_so_far = 8;
constexpr std::uint64_t shortest_turn = 20'000;
/// A fire that needs this many rounds is in a network laid out in space, where walls are long. In a
/// random graph of a thousand vertices it needs up to seven. A brief search asks for more, because
/// a single recut takes a large part of it.
constexpr Round least_depth_for_walls = 10;
constexpr Round least_depth_for_walls_if_brief = 16;
/// A recut starts from a new wall this often, and otherwise from the best plan.
constexpr double chance_to_recut_anew = 0.4;
/// The new wall is a paced one this often, and otherwise a sweep's.
constexpr double chance_to_recut_a_paced_wall = 0.4;
/// An annealing starts this often from the best new wall since the last one, if there is any.
constexpr double chance_to_anneal_a_new_wall = 0.5;

// The figures below are relative to the *stake*: what is saved or what burns, whichever is less.
/// A gap may be closed by a proof if it is at most half the stake plus half this many vertices.
constexpr Value small_gap_vertices = 16;
/// Under a delay even such a gap seldom closes, and it must be within the stake divided by this.
constexpr Value stake_for_a_gap_under_delay = 16;
/// A wall that gains the stake divided by this in one recut is still far from its best place.
constexpr Value stake_for_a_large_gain = 100;
/// Paced walls keep their full share while they are within the stake divided by this of the best.
constexpr Value stake_for_a_lag_of_pacing = 5;

// The shares of the work, which count only relative to each other. They were tuned on the
// benchmarks in the docs.
struct SearchShares {
  double proving;
  double annealing;
  /// A factor for the methods that build long walls.
  double walls;
};
/// A proof is in reach, and the exact search finds good plans too.
constexpr SearchShares shares_for_a_small_gap{0.8, 0.2, 0.25};
/// The bound and the plan are both still moving.
constexpr SearchShares shares_while_young{0.5, 0.25, 1};
/// No proof will come, so the work goes to better plans.
constexpr SearchShares shares_for_a_wide_gap{0.15, 0.85, 1};
/// Before a horizon the best walls are open at their ends, which cuts do not see and annealing
/// does.
constexpr double annealing_share_with_horizon = 0.9;
constexpr double proving_share_with_horizon = 0.4;
constexpr double proving_share_with_horizon_and_wide_gap = 0.08;
constexpr double building_factor_with_horizon = 0.25;
/// Constructions are random and do not learn, so later ones seldom beat the earlier.
constexpr double constructing_share_while_young = 0.25;
constexpr double constructing_share_later = 0.01;
constexpr double recutting_share = 0.7;
/// Paced walls keep up only on lattices, and there no other method finds their spirals.
constexpr double pacing_share = 1.4;
constexpr double pacing_share_when_behind = 0.15;
/// For a method that is unlikely to pay, in case the guess is wrong.
constexpr double token_share = 0.005;
/// The rules' games come to an end, and users expect the solver to match them soon.
constexpr double rules_share = 1.5;

struct SharedSearch {
  const Setting& setting;
  Incumbent& incumbent;
  Effort& effort;
  OpenBranches open{setting, incumbent};
  EscapeBounds escape{setting, incumbent, effort};
  WallPool walls{};
  std::atomic<std::uint32_t> constructions = 0;
};

class Searcher {
 public:
  Searcher(SharedSearch& shared, unsigned number)
      : shared_(shared),
        setting_(shared.setting),
        random_(Random::mix(shared.effort.options().seed) + Random::mix(number)),
        meter_(shared.effort),
        pass_(setting_.pass() * (setting_.arena().is_plain() ? 1 : terrain_slowness)),
        depth_(depth_of(setting_.graph())),
        next_thorough_bound_(number == 0 ? first_thorough_bound : for_ever) {
    forget_debts();
    if (number == 0) rules_.emplace(setting_, shared.incumbent, shared.effort.options().seed);
  }

  /// A greedy plan, then the exact search alone for a moment: where the fire can be contained, it
  /// often ends the search sooner than the other methods could pass over the graph.
  void open() {
    take_turn(constructing);
    const std::uint64_t total =
        meter_.total() + std::min(opening_passes * pass_, work_before_threads);
    while (goes_on_to(total)) take_turn(proving);
  }

  void work_until(std::uint64_t total) {
    while (goes_on_to(total)) {
      if (is_brief_ && shared_.effort.spent() >= brief_work) {
        is_brief_ = false;
        forget_debts();
      }
      const Shares share = shares();
      std::size_t method = constructing;
      for (std::size_t other = 0; other < method_count; ++other) {
        if (share[other] > 0 && debts_[other] < debts_[method]) method = other;
      }
      const std::uint64_t before = meter_.total();
      take_turn(static_cast<Method>(method));
      // A method that finds nothing to do must not keep the turn.
      const std::uint64_t least = turn() / turns_in_work_so_far;
      debts_[method] +=
          static_cast<double>(std::max(meter_.total() - before, least)) / share[method];
      shared_.escape.keep_pace(meter_.total() - before, meter_);
    }
  }

 private:
  /// Of equal debts the first goes first.
  enum Method : std::uint8_t {
    constructing,
    playing_rules,
    pacing,
    proving,
    annealing,
    recutting,
    method_count
  };
  using Shares = std::array<double, method_count>;

  void forget_debts() {
    debts_ = {};
    debts_[recutting] = passes_before_recutting * static_cast<double>(pass_);
  }

  bool goes_on_to(std::uint64_t total) const {
    return meter_.total() < total && !meter_.is_over() && !shared_.effort.is_over();
  }

  Value stake_of(Value saved) const {
    return std::min(saved, setting_.arena().value_inside() + setting_.typical_value() - saved);
  }

  bool is_young() const { return meter_.total() < young_passes * pass_; }

  bool is_deep() const {
    return depth_ >= (is_brief_ ? least_depth_for_walls_if_brief : least_depth_for_walls);
  }

  bool has_horizon() const { return setting_.terrain().horizon != end_of_time; }

  Shares shares() const {
    const Value saved = shared_.incumbent.saved();
    const Value gap = shared_.open.bound() - saved;
    const Value unit = setting_.typical_value();
    const Value stake = stake_of(saved);
    const bool is_small_gap = (2 * gap - stake + unit - 1) / unit <= small_gap_vertices;

    Shares share{};
    share[constructing] = is_young() ? constructing_share_while_young : constructing_share_later;
    share[recutting] = is_deep() ? recutting_share : token_share;
    if (!is_brief_ && rules_ && !rules_->is_done()) share[playing_rules] = rules_share;
    if (has_horizon()) {
      const bool may_close =
          setting_.stops() ? is_small_gap : gap <= stake / stake_for_a_gap_under_delay + unit;
      share[proving] = may_close || is_young() ? proving_share_with_horizon
                                               : proving_share_with_horizon_and_wide_gap;
      share[annealing] = annealing_share_with_horizon;
      share[constructing] *= building_factor_with_horizon;
      share[recutting] = is_young() ? share[recutting] * building_factor_with_horizon : token_share;
      return share;
    }
    const SearchShares& search = is_small_gap ? shares_for_a_small_gap
                                 : is_young() ? shares_while_young
                                              : shares_for_a_wide_gap;
    share[proving] = search.proving;
    share[annealing] = search.annealing;
    share[recutting] *= search.walls;
    if (!is_brief_ && is_deep() && !setting_.terrain().is_timed()) {
      const bool is_behind =
          pacing_ && saved - pacing_->best_saved() > stake / stake_for_a_lag_of_pacing;
      share[pacing] = search.walls * (is_behind ? pacing_share_when_behind : pacing_share);
    }
    return share;
  }

  std::uint64_t turn() const {
    return std::max(meter_.total() / turns_in_work_so_far, shortest_turn);
  }

  void take_turn(Method method) {
    if (method == constructing) {
      construct(shared_.constructions++);
    } else if (method == playing_rules) {
      rules_->run(turn(), meter_);
    } else if (method == pacing) {
      if (!pacing_) pacing_.emplace(setting_, shared_.incumbent, random_.next());
      pacing_->run(turn(), meter_);
    } else if (method == recutting) {
      recut_while_it_pays();
    } else if (method == proving) {
      prove(std::min(turn(), std::max(most_diving_work, most_diving_passes * pass_)));
    } else {
      anneal(std::max(turn(), least_annealing_passes * pass_));
    }
  }

  /// Sweeps, and between the first of them one rollout for each reach.
  void construct(std::uint32_t number) {
    Incumbent& incumbent = shared_.incumbent;
    const bool is_rollout = number % 2 == 0 && number / 2 < rollout_reaches.size();
    const Vertex reach = is_rollout ? rollout_reaches[number / 2] : 0;
    if (is_rollout && setting_.arena().is_plain()) {
      roll_out(setting_.graph(), setting_.supply(), reach, incumbent, meter_);
    } else if (is_rollout && reach * pass_ <= most_greedy_work_on_terrain) {
      play_greedy_game(setting_, reach, incumbent, meter_);
    } else {
      sweep(setting_, random_, incumbent, meter_);
    }
  }

  /// On a large graph the turns are few, so a wall that is still moving fast keeps the turn.
  void recut_while_it_pays() {
    Incumbent& incumbent = shared_.incumbent;
    Value before = incumbent.saved();
    recut_a_wall();
    if (is_brief_ || !is_deep() || has_horizon()) return;
    while (is_young() && incumbent.saved() - before > stake_of(before) / stake_for_a_large_gain) {
      before = incumbent.saved();
      recut(setting_, incumbent.protected_set(), random_, incumbent, meter_);
    }
  }

  void recut_a_wall() {
    Incumbent& incumbent = shared_.incumbent;
    if (!random_.chance(chance_to_recut_anew)) {
      recut(setting_, incumbent.protected_set(), random_, incumbent, meter_);
      return;
    }
    const bool is_paced = pacing_ && random_.chance(chance_to_recut_a_paced_wall);
    Wall wall =
        recut(setting_, is_paced ? pacing_->wall() : sweep(setting_, random_, incumbent, meter_),
              random_, incumbent, meter_);
    if (!is_brief_ && wall.saved > new_wall_.saved) new_wall_ = std::move(wall);
  }

  void prove(std::uint64_t work) {
    if (setting_.arena().is_plain()) {
      if (!exact_)
        exact_.emplace(setting_.graph(), setting_.supply(), shared_.incumbent, shared_.open);
      exact_->dive(work, meter_);
    } else {
      if (!terrain_search_) terrain_search_.emplace(setting_, shared_.incumbent, shared_.open);
      if (meter_.total() < next_thorough_bound_) {
        terrain_search_->dive(work, meter_);
      } else {
        terrain_search_->bound_thoroughly(meter_.total() / thorough_bound_interval, meter_);
        next_thorough_bound_ = thorough_bound_interval * meter_.total();
      }
    }
  }

  void anneal(std::uint64_t work) {
    Incumbent& incumbent = shared_.incumbent;
    if (setting_.arena().is_plain()) {
      if (!annealing_)
        annealing_.emplace(setting_.graph(), setting_.supply(), incumbent, random_.next());
      if (is_brief_ || depth_ < least_depth_for_walls) return annealing_->run(work, meter_);
      Wall start;
      if (random_.chance(chance_to_anneal_a_new_wall)) std::swap(start, new_wall_);
      annealing_->explore(start.guards, work, meter_);
    } else {
      if (!wall_search_) wall_search_.emplace(setting_, incumbent, shared_.walls, random_);
      wall_search_->run(work, meter_);
    }
  }

  SharedSearch& shared_;
  const Setting& setting_;
  Random random_;
  WorkMeter meter_;
  /// The work of one pass over the graph.
  std::uint64_t pass_;
  /// The rounds that an unopposed fire needs.
  Round depth_;
  bool is_brief_ = true;
  /// By method: its work so far, divided by its share.
  Shares debts_{};
  /// The best recut that did not start from the incumbent, until an annealing takes it.
  Wall new_wall_;
  std::uint64_t next_thorough_bound_;
  /// Only in the first thread.
  std::optional<RuleGames> rules_;
  std::optional<Pacing> pacing_;
  std::optional<BranchAndBound> exact_;
  std::optional<Annealing> annealing_;
  std::optional<TerrainSearch> terrain_search_;
  std::optional<WallSearch> wall_search_;
};

unsigned affordable_threads(const Arena& arena, unsigned requested) {
  const std::uint64_t memory =
      arena.is_plain() ? memory_for_threads : memory_for_threads_on_terrain;
  const std::uint64_t bytes_each = thread_bytes_for_a_vertex * arena.size() +
                                   thread_bytes_for_an_edge * arena.graph().edge_count();
  return std::min<std::uint64_t>(thread_count(requested),
                                 std::max<std::uint64_t>(2, memory / bytes_each));
}

}  // namespace

void solve_general(const Setting& setting, Incumbent& incumbent, Effort& effort) {
  if (incumbent.is_proved()) return;
  SharedSearch shared{setting, incumbent, effort};
  Searcher first(shared, 0);
  first.open();
  first.work_until(work_before_threads);
  if (effort.is_over()) return;
  run_parallel(affordable_threads(setting.arena(), effort.options().threads), [&](unsigned number) {
    try {
      number == 0 ? first.work_until(for_ever) : Searcher(shared, number).work_until(for_ever);
    } catch (...) {
      effort.stop();
      throw;
    }
  });
}

}  // namespace fireline
