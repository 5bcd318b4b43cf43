#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "fireline/report/analysis/witness_report.hpp"
#include "fireline/report/plan_text.hpp"
#include "fireline/report/standings.hpp"
#include "fireline/support/text.hpp"

namespace fireline {
namespace {

std::string ratio_in_words(Ratio ratio) {
  if (ratio.denominator() <= 1) return ratio.text();
  return fmt::format("{} ({:.4g})", ratio.text(), ratio.value());
}

// The fraction of a mean can be too long to be of use.
bool is_readable(Ratio ratio) { return ratio.numerator() < 1000; }

std::string ratio_in_words(const Witness& witness) {
  const Ratio ratio = witness.ratio();
  if (!witness.expectation) return ratio_in_words(ratio);
  if (!witness.expectation->is_exact()) return fmt::format("about {:.4g}", ratio.value());
  return is_readable(ratio) ? ratio_in_words(ratio) : fmt::format("{:.6g}", ratio.value());
}

const char* ratio_noun(const Witness& witness) {
  return witness.expectation ? "expected ratio" : "ratio";
}

std::string sequence_text(const std::vector<Count>& sequence) {
  std::string text;
  for (const Count count : sequence) text += fmt::format("{}{}", text.empty() ? "" : ",", count);
  return text;
}

// Each edge once, in walks such as "0-1-2-0 2-3".
std::string edges_as_walks(std::vector<Edge> edges) {
  std::string text;
  while (!edges.empty()) {
    Vertex at = edges[0].u;
    text += fmt::format("{}{}", text.empty() ? "" : " ", at);
    const auto touches = [&](Edge edge) { return edge.u == at || edge.v == at; };
    for (auto next = edges.begin(); next != edges.end();
         next = std::ranges::find_if(edges, touches)) {
      at = next->u == at ? next->v : next->u;
      text += fmt::format("-{}", at);
      edges.erase(next);
    }
  }
  return text;
}

std::string supplies_in_words(const SupplyLimits& limits, bool any_ties) {
  std::vector<std::string> conditions;
  if (limits.even) conditions.emplace_back("an even number of firefighters in each round");
  if (limits.total)
    conditions.push_back("at most " + counted(*limits.total, "firefighter") + " in all");
  return fmt::format("all supplies{}{}",
                     conditions.empty() ? "" : " with " + listed(conditions, "and"),
                     any_ties ? " (however ties are broken)" : "");
}

/// What a ratio is, and how this one stands to the guarantee.
std::string ratio_lines(std::optional<double> guarantee, Ratio ratio) {
  if (!guarantee) return std::string(ratio_definition);
  return fmt::format("{}The guarantee here is a ratio of at most {:.5g}{}.\n", ratio_definition,
                     *guarantee, ratio.value() > *guarantee ? ", and it FAILS" : "");
}

std::string mean_lines(std::string_view strategy, const Witness& witness) {
  const Expectation& mean = *witness.expectation;
  std::string lines =
      fmt::format("\nWith --sequence {}, fixed before the draws, {} saves {:.6g} on average,\n",
                  sequence_text(witness.sequence), printable(strategy), mean.saved);
  if (mean.is_exact()) return lines + "over all outcomes of its draws.";
  // Rounded outward, so that it still holds.
  return lines + fmt::format(
                     "in {} that the search did not use. With 95% confidence the expected ratio "
                     "on this\nsupply is from {:.3f} to {:.3f}.",
                     counted(mean.runs, "run"), std::floor(mean.least * 1000) / 1000,
                     std::ceil(mean.most * 1000) / 1000);
}

std::string adversary_lines(const Certificate& certificate) {
  constexpr std::size_t most_shown = 12;
  std::string lines = "No strategy does better against this mix of supplies:\n";
  const std::span attacks = certificate.adversary;
  for (const auto& attack : attacks.first(std::min(most_shown, attacks.size()))) {
    lines += fmt::format("  {:>5.1f}%  --sequence {}, where the optimum saves {}\n",
                         100 * attack.probability, sequence_text(attack.sequence), attack.optimum);
  }
  if (attacks.size() > most_shown) {
    lines += fmt::format("  ... and {} more\n", attacks.size() - most_shown);
  }
  return lines + "--json has the mix and the strategy, as a certificate.\n";
}

void print_witness(Output& out, const Network& network, std::string_view strategy,
                   const Witness& witness) {
  out.write(
      witness.expectation
          ? fmt::format("{} One run saves {}:\n", mean_lines(strategy, witness), witness.saved)
          : fmt::format("\nWith --sequence {}, {} saves {}:\n", sequence_text(witness.sequence),
                        printable(strategy), witness.saved));
  print_plan(out, network, witness.supply(), witness.plan);
  out.write(fmt::format("\nThe optimum saves {}:\n", witness.optimum));
  print_plan(out, network, witness.supply(), witness.optimum_plan);
}

std::string census_row_text(const CensusRow& row) {
  const std::string graphs = row.graphs == row.share
                                 ? std::to_string(row.graphs)
                                 : fmt::format("{} of {}", row.graphs, row.share);
  const std::string ratio =
      is_readable(row.ratio()) ? row.ratio().text() : fmt::format("{:.4f}", row.ratio().value());
  std::string text =
      fmt::format("{:>2}  {:>12}  {:>6}  {:>6}", row.n, graphs, row.witness ? ratio : "-",
                  row.bound ? fmt::format("{:.2f}", *row.bound) : "-");
  if (row.ratio() > Ratio()) {
    text += fmt::format("  {:<14}  {}", sequence_text(row.witness->game.sequence),
                        edges_as_walks(row.witness->edges));
  }
  return text + (row.is_within_bound() ? "\n" : "  THE BOUND FAILS\n");
}

}  // namespace

std::string side_title(const std::string& strategy, const Witness& witness) {
  return witness.expectation ? strategy + ", one run" : strategy;
}

void print_worst(Output& out, const Arena& arena, std::string_view strategy,
                 const WorstOptions& options, const WorstCase& result) {
  const Witness& witness = result.witness;
  const char* doubt = witness.expectation ? "; the search was ended early or took samples"
                                          : "; the search was ended early";
  out.write(game_line(arena));
  out.write(fmt::format("The worst {} of {} over {} is {}{}{}.\n", ratio_noun(witness),
                        printable(strategy), supplies_in_words(options.limits, options.any_ties),
                        result.exact ? "" : "at least ", ratio_in_words(witness),
                        result.exact ? "" : doubt));
  out.write(ratio_lines(result.guarantee, witness.ratio()));
  if (result.certificate) out.write(adversary_lines(*result.certificate));
  print_witness(out, arena.network(), strategy, result.witness);
}

void print_duel(Output& out, std::string_view strategy, const DuelResult& result) {
  const Witness& witness = result.witness;
  out.write(
      fmt::format("Fire at 0, on a cycle (0 to {}) with a tail ({} to {}): the paper's tadpole "
                  "with beta = {}.\n",
                  result.alpha, result.alpha + 1, result.alpha + result.beta, result.beta));
  if (result.verdict != DuelVerdict::played) {
    out.write(fmt::format("Forfeit ({}) in {}.\n", verdict_name(result.verdict), result.fault));
    return;
  }
  out.write(witness.sequence.size() == 1
                ? "The first firefighter did not go to the tail, so no other comes.\n"
                : "The first firefighter went to the tail, so a second comes.\n");
  out.write(fmt::format("The ratio is {}; no deterministic strategy can keep it below {}.\n",
                        ratio_in_words(witness.ratio()), result.beta));
  out.write(ratio_definition);
  if (result.is_drawn) {
    out.write(fmt::format(
        "The duel's bound does not hold for {}, which draws at random: this is one run, and "
        "the adversary "
        "saw the draw.\nworst gives the expected ratio against a supply that is fixed "
        "in advance.\n",
        printable(strategy)));
  }
  print_witness(out, result.network, strategy, witness);
}

void print_hunt(Output& out, std::string_view strategy, const HuntResult& result) {
  constexpr std::size_t most_listed = 300;
  const Graph& graph = result.network.graph;
  out.write(fmt::format(
      "The worst {0} found for {1} is {4}, on {5} vertices, after {3} in {2} from a fresh start.\n",
      ratio_noun(result.witness), printable(strategy), counted(result.climbs, "search", "searches"),
      counted(result.games, "game"), ratio_in_words(result.witness), graph.vertex_count()));
  out.write(ratio_lines(result.guarantee, result.witness.ratio()));
  out.write(graph.edge_count() <= most_listed
                ? fmt::format("Fire at 0; the edges, written as paths: {}\n",
                              edges_as_walks(graph.edges()))
                : fmt::format("Fire at 0; --json lists the {} edges.\n", graph.edge_count()));
  print_witness(out, result.network, strategy, result.witness);
}

void print_census(Output& out, const Census& census) {
  const CensusSubject& subject = census.subject;
  const Shard shard = census.shard;
  out.write(fmt::format(
      "Worst {}ratios of {} on the class {}, over {}{}.\n", census.has_means() ? "expected " : "",
      printable(subject.strategy), class_name(subject.graph_class),
      supplies_in_words(subject.limits, subject.any_ties),
      shard.count > 1 ? fmt::format("; shard {}/{}", shard.index, shard.count) : ""));
  out.write(ratio_definition);
  out.write(
      "Each row has the worst game on n vertices, with its edges written as paths. The bound is "
      "the strategy's guarantee, if it has one.\n\n");
  out.write(" n        graphs   ratio   bound  sequence        edges, with the fire at 0\n");
  for (const CensusRow& row : census.rows) out.write(census_row_text(row));
}

}  // namespace fireline
