#include "fireline/report/plan_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "fireline/report/prospect_text.hpp"
#include "fireline/support/text.hpp"

namespace fireline {
namespace {

/// Takes the outbreaks up to this round off the list.
std::string outbreak_lines_through(Round last, const Network& network,
                                   std::span<const Outbreak>& outbreaks) {
  std::string lines;
  while (!outbreaks.empty() && outbreaks[0].round <= last) {
    const Round round = outbreaks[0].round;
    std::vector<Vertex> vertices;
    for (; !outbreaks.empty() && outbreaks[0].round == round; outbreaks = outbreaks.subspan(1)) {
      vertices.push_back(outbreaks[0].vertex);
    }
    lines += outbreak_line(network, round, vertices);
  }
  return lines;
}

/// Calls `print` with the moves of each round, as far as they are listed.
void print_rounds_by(Output& out, const Plan& plan, std::size_t most,
                     const std::function<void(std::span<const Move>, bool is_whole)>& print) {
  if (plan.empty()) out.write("Nothing is protected.\n");
  const auto last = plan.begin() + static_cast<std::ptrdiff_t>(std::min(most, plan.size()));
  for (auto first = plan.begin(); first != last;) {
    const Round round = first->round;
    const auto end = std::find_if(first, last, [&](Move move) { return move.round != round; });
    print({first, end}, end == plan.end() || end->round != round);
    first = end;
  }
  if (last == plan.end()) return;
  out.write(fmt::format("... and {} up to round {}; --json lists them all.\n",
                        counted(plan.end() - last, "more move"), plan.back().round));
}

}  // namespace

std::string game_line(const Arena& arena) {
  constexpr std::size_t most_sources_named = 4;
  constexpr std::array shapes{"a tree", "a network with one cycle (an almost-tree)",
                              "a network whose cycles share no edge (a cactus)", "a general graph"};
  const Network& network = arena.network();
  std::string lines = fmt::format("Fire at {}: {} at risk, in {}.\n",
                                  named_vertices(network, arena.sources(), most_sources_named),
                                  vertices_worth(network, arena.outcome(arena.size() - 1).saved,
                                                 arena.value_outcome(arena.value_inside()).saved),
                                  shapes.at(static_cast<std::size_t>(arena.graph_class())));
  if (const auto& earlier = arena.circumstances().protected_before; !earlier.empty()) {
    lines += fmt::format("Protected before round 1: {}.\n", named_vertices(network, earlier));
  }
  return lines;
}

std::string player_title(const PlayResult& result) {
  const bool is_overruled = result.strategy == manual_rule.name && result.name != result.strategy;
  return result.name + (is_overruled ? ", with moves of your own" : "");
}

std::string guarantee_phrase(double bound, std::string_view amount) {
  const std::string more =
      bound == 1 ? "" : fmt::format(" than {:.5g} times as {} as this one", bound, amount);
  return fmt::format("Guarantee: no plan saves more{}, even with hindsight", more);
}

std::string strategy_line(const Arena& arena, const PlayResult& result,
                          const ValueOutcome& certain) {
  const std::optional<double> bound = stated_guarantee(arena, result.guarantee, certain);
  std::string promise = arena.graph_class() == GraphClass::general
                            ? "No guarantee: a plan made with hindsight may save far more. On "
                              "general graphs no deterministic strategy can rule that out"
                            : "No guarantee: no theorem covers this game, so a plan made with "
                              "hindsight may save far more";
  const char* amount = arena.terrain().values.empty() ? "many vertices" : "much value";
  if (bound) promise = guarantee_phrase(*bound, amount);
  return fmt::format("Strategy {}. {}.\n", printable(player_title(result)), promise);
}

std::string one_run_line(std::string_view strategy, std::optional<std::uint64_t> seed) {
  if (!seed) return "";
  return fmt::format("{} draws at random: this is its result with seed {}, not its mean.\n",
                     printable(strategy), *seed);
}

std::string outcome_line(const Network& network, const Outcome& outcome,
                         const ValueOutcome& values) {
  const Terrain& terrain = terrain_of(network);
  const auto worth = [&](Value value) {
    return terrain.values.empty() ? ""
                                  : fmt::format(" (worth {})", terrain.value_scale.text(value));
  };
  const std::string apart =
      outcome.unreachable > 0 ? fmt::format(", unreachable {}", outcome.unreachable) : "";
  return fmt::format("Saved {}{}, burned {}{}{}.\n", outcome.saved, worth(values.saved),
                     outcome.burned, worth(values.burned), apart);
}

std::string outbreak_line(const Network& network, Round round, std::span<const Vertex> vertices) {
  return fmt::format("Found burning before round {}: {}.\n", round,
                     named_vertices(network, vertices));
}

std::string round_text(const Network& network, Round round) {
  const Terrain& terrain = terrain_of(network);
  std::string number = std::to_string(round);
  if (!network.terrain) return number;
  const std::string time = terrain.time_scale.text(terrain.time_of(round));
  return time == number ? number : number + ", at time " + time;
}

void print_moves(Output& out, const Network& network, std::span<const Move> moves) {
  for (const Move& move : moves) {
    out.write("  protect " + network.display_name(move.vertex));
    if (move.rule != nullptr) {
      out.write(printable(fmt::format(" [{}]: {}", move.rule->name, move.reason())));
    }
    out.write("\n");
  }
}

void print_round(Output& out, const Network& network, Round round, Count firefighters,
                 std::span<const Move> moves) {
  out.write(fmt::format("Round {}, {}\n", round_text(network, round),
                        counted(firefighters, "firefighter")));
  print_moves(out, network, moves);
}

void print_plan(Output& out, const Network& network, const Supply& supply, const Plan& plan,
                std::size_t most) {
  print_rounds_by(out, plan, most, [&](std::span<const Move> moves, bool /*is_whole*/) {
    print_round(out, network, moves[0].round, supply.at(moves[0].round), moves);
  });
}

void print_play(Output& out, const Arena& arena, const Supply& supply, const PlayResult& result,
                std::size_t most) {
  const Network& network = arena.network();
  out.write(game_line(arena) + strategy_line(arena, result, result.values));
  std::span<const Outbreak> outbreaks = result.outbreaks;
  auto prospect = result.prospects.begin();
  print_rounds_by(out, result.plan, most, [&](std::span<const Move> moves, bool is_whole) {
    const Round round = moves[0].round;
    out.write(outbreak_lines_through(round, network, outbreaks));
    print_round(out, network, round, supply.at(round), moves);
    if (is_whole) out.write(prospect_lines(network, *prospect++, result.outlook_in(round)));
  });
  out.write(outbreak_lines_through(never, network, outbreaks));
  out.write(outcome_line(network, result.outcome, result.values));
  out.write(one_run_line(result.name, result.seed));
}

std::string check_lines(const CheckedPlan& checked) {
  const Verdict& verdict = checked.verdict;
  if (verdict.violation) return "The plan is illegal: " + *verdict.violation + "\n";
  const Network& network = checked.arena.network();
  std::span<const Outbreak> outbreaks = checked.outbreaks;
  return game_line(checked.arena) + outbreak_lines_through(never, network, outbreaks) +
         "The plan is legal. " + outcome_line(network, verdict.outcome, verdict.values);
}

}  // namespace fireline
