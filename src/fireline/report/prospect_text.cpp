#include "fireline/report/prospect_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "fireline/support/text.hpp"

namespace fireline {
namespace {

/// "90", or "a value of 340.5".
std::string amount_saved(const Terrain& terrain, Value value) {
  return (terrain.values.empty() ? "" : "a value of ") + terrain.value_scale.text(value);
}

std::string certain_sentence(const Network& network, const Prospect& prospect) {
  const std::string secured = vertices_worth(network, prospect.secured, prospect.values.saved);
  const char* verb = prospect.secured == 1 ? "is" : "are";
  if (prospect.to_contain == 0) {
    return prospect.secured == 0
               ? "The fire can spread no further, and nothing is saved."
               : fmt::format("The fire is contained: {} {} saved.", secured, verb);
  }
  if (prospect.secured == 0) return "Nothing is certain to be saved yet.";
  return fmt::format("{} {} now certain to be saved.", secured, verb);
}

std::string needs_sentence(const Terrain& terrain, const Outlook& outlook) {
  const Outlook::Need first = outlook.needs.front();
  const Outlook::Need last = outlook.needs.back();
  const std::string later =
      outlook.needs.size() == 1
          ? ""
          : fmt::format(", and {} more in all by round {}", last.firefighters, last.by);
  return fmt::format("To save {}, the plan needs {} by round {}{}.",
                     amount_saved(terrain, outlook.aim),
                     counted(first.firefighters, "more firefighter"), first.by, later);
}

std::string safer_sentence(const Network& network, const Outlook& outlook) {
  const Terrain& terrain = terrain_of(network);
  const Outlook::SaferMoves& safer = *outlook.safer;
  const std::string price =
      safer.aim >= outlook.aim
          ? "It costs nothing if those firefighters come."
          : fmt::format("Its price: if those firefighters come, it saves {} instead of {}.",
                        amount_saved(terrain, safer.aim), terrain.value_scale.text(outlook.aim));
  return fmt::format("Safer: protect {} instead, which is certain to save {}. {}",
                     named_vertices(network, safer.vertices), amount_saved(terrain, safer.secured),
                     price);
}

}  // namespace

std::string named_vertices(const Network& network, std::span<const Vertex> vertices,
                           std::size_t most) {
  std::vector<std::string> names;
  for (const Vertex v : vertices.first(std::min(most, vertices.size()))) {
    names.push_back(network.display_name(v));
  }
  if (vertices.size() > most) names.push_back(fmt::format("{} more", vertices.size() - most));
  return listed(names, "and");
}

std::string vertices_worth(const Network& network, Count count, Value value) {
  const Terrain& terrain = terrain_of(network);
  return counted(count, "vertex", "vertices") +
         (terrain.values.empty() ? "" : " worth " + terrain.value_scale.text(value));
}

std::string prospect_lines(const Network& network, const Prospect& prospect,
                           const Outlook* outlook) {
  std::string lines = "  " + certain_sentence(network, prospect);
  if (prospect.to_contain == 0) return lines + "\n";
  const bool has_needs = outlook != nullptr && !outlook->needs.empty();
  lines += fmt::format(" If no more firefighters come, {} will have burned.\n",
                       vertices_worth(network, prospect.burned, prospect.values.burned));
  if (has_needs) {
    lines += "  " + needs_sentence(terrain_of(network), *outlook) + "\n";
  } else if (outlook != nullptr) {
    lines += "  The plan needs no more firefighters, though more could still help.\n";
  } else if (prospect.to_contain != no_vertex) {
    lines += fmt::format("  Stopping the fire where it is now would take {} in round {}.\n",
                         counted(prospect.to_contain, "firefighter"), prospect.round + 1);
  }
  if (outlook != nullptr && outlook->safer)
    lines += "  " + safer_sentence(network, *outlook) + "\n";
  return lines;
}

std::optional<double> stated_guarantee(const Arena& arena, std::optional<double> proven,
                                       const ValueOutcome& certain) {
  if (!proven) return std::nullopt;
  const Value at_risk = arena.value_outcome(arena.value_inside()).saved;
  // A strategy with a guarantee saves something whenever hindsight can: at least one unit.
  const double trivial =
      static_cast<double>(at_risk) / static_cast<double>(std::max<Value>(1, certain.saved));
  return std::min(*proven, std::max(1.0, trivial));
}

}  // namespace fireline
