#include <fmt/core.h>

#include <algorithm>

#include "fireline/report/columns.hpp"
#include "fireline/report/plan_json.hpp"
#include "fireline/report/planning/planning_report.hpp"
#include "fireline/report/prospect_text.hpp"
#include "fireline/support/text.hpp"

namespace fireline {
namespace {

void write_steady_plan(JsonWriter& json, const Arena& arena, const NeedQuestion& question,
                       const SteadyPlan& steady) {
  json.field("per_round", steady.per_round);
  write_plan_fields(json, arena, question.supply(steady.per_round), steady.plan, steady.outcome,
                    steady.values);
}

std::string goal_line(const Arena& arena, const NeedQuestion& question) {
  std::vector<std::string> parts;
  if (!question.save.empty()) {
    std::vector<Vertex> distinct = question.save;
    std::ranges::sort(distinct);
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    parts.push_back("save " + named_vertices(arena.network(), distinct));
  }
  if (question.most_burned) {
    parts.push_back(fmt::format("keep the {} burned at {} or below",
                                arena.terrain().values.empty() ? "number" : "value",
                                *question.most_burned));
  }
  if (parts.empty()) return "";
  return fmt::format("Goal: {}{}.\n", parts[0], parts.size() > 1 ? ", and " + parts[1] : "");
}

std::string rate_text(Count per_round) { return counted(per_round, "firefighter") + " a round"; }

std::string answer_line(const Arena& arena, const Need& need) {
  if (need.reason)
    return fmt::format("No number of firefighters reaches the goal: {}.\n", *need.reason);
  if (!need.enough) {
    const SteadyPlan& closing = need.closing;
    if (closing.per_round == 0) return "No number of firefighters lowers the loss.\n";
    return fmt::format(
        "With {} the fire burns {}, and more would not lower that.\n", rate_text(closing.per_round),
        vertices_worth(arena.network(), closing.outcome.burned, closing.values.burned));
  }
  const Count enough = need.enough->per_round;
  if (enough == 0) return "The goal is reached without any firefighter.\n";
  Count failing = 0;
  for (const NeedLevel& level : need.levels) {
    if (level.reaches_goal == false) failing = level.per_round;
  }
  return fmt::format(
      "{} {} enough. {}.\n", rate_text(enough), enough == 1 ? "is" : "are",
      need.proved
          ? "Fewer are proved to fail"
          : fmt::format("The search left open whether fewer would do; at least {} must come",
                        failing + 1));
}

void print_levels(Output& out, const Arena& arena, const Need& need, bool has_goal) {
  const Terrain& terrain = arena.terrain();
  TextRows rows{{"firefighters a round", "burned"}};
  if (!terrain.values.empty()) rows[0].emplace_back("value burned");
  if (has_goal) rows[0].emplace_back("goal");
  rows[0].emplace_back();
  for (const NeedLevel& level : need.levels) {
    auto& row = rows.emplace_back();
    row = {std::to_string(level.per_round), std::to_string(level.burned)};
    if (!terrain.values.empty()) row.push_back(terrain.value_scale.text(level.value_burned));
    if (has_goal) {
      row.emplace_back(!level.reaches_goal   ? "unknown"
                       : *level.reaches_goal ? "reached"
                                             : "missed");
    }
    row.push_back(level.optimal() ? ""
                                  : "not proved; at least " +
                                        terrain.value_scale.text(level.value_burned_at_least));
  }
  out.write(
      has_goal ? "The least that burns with each number of firefighters tried, whatever the goal:\n"
               : "The least that burns with each number of firefighters:\n");
  print_columns(out, rows, rows[0].size() - 1);
}

}  // namespace

void write_need_fields(JsonWriter& json, const Arena& arena, const NeedQuestion& question,
                       const Need& need) {
  const Terrain& terrain = arena.terrain();
  json.field("proved", need.proved).field("reason", need.reason);
  json.field("head_start", question.head_start);
  if (need.enough) {
    write_steady_plan(json, arena, question, *need.enough);
  } else {
    json.field("per_round", nullptr).key("rounds").begin_array().end_array();
  }
  json.key("levels").begin_array();
  for (const NeedLevel& level : need.levels) {
    json.begin_object().field("per_round", level.per_round).field("burned", level.burned);
    write_value_field(json, arena.network(), "value_burned", level.value_burned);
    json.field("optimal", level.optimal());
    json.key(least_loss_key(terrain))
        .decimal(terrain.value_scale.text(level.value_burned_at_least));
    if (question.has_goal()) json.field("reaches_goal", level.reaches_goal);
    json.end_object();
  }
  json.end_array();
  if (need.enough) return;
  write_steady_plan(json.key("closing").begin_object(), arena, question, need.closing);
  json.end_object();
}

std::string need_summary(const Arena& arena, const NeedQuestion& question, const Need& need) {
  const std::string wait = question.head_start == 0
                               ? ""
                               : fmt::format("The fire has a head start of {}.\n",
                                             counted(question.head_start, "round"));
  return wait + goal_line(arena, question) + answer_line(arena, need);
}

void print_need(Output& out, const Arena& arena, const NeedQuestion& question, const Need& need,
                std::size_t most) {
  out.write(game_line(arena) + need_summary(arena, question, need));
  if (const auto& enough = need.enough) {
    print_plan(out, arena.network(), question.supply(enough->per_round), enough->plan, most);
    out.write(outcome_line(arena.network(), enough->outcome, enough->values));
  }
  print_levels(out, arena, need, question.has_goal());
  if (!question.has_goal() && std::ssize(need.levels) <= need.closing.per_round) {
    out.write("The search ended before it had tried every number.\n");
  }
}

}  // namespace fireline
