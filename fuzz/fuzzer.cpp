// The libFuzzer targets. FIRELINE_FUZZ names the parser: a format, "detect", "packed",
// "values", "vertices", "supply" or "plan".
// A parser must refuse an input with a printable message, or return a network that holds together
// and survives being written and read again.
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <string>

#include "fireline/formats/game_files/decimals.hpp"
#include "fireline/formats/read.hpp"
#include "fireline/formats/terrain/vertex_files.hpp"
#include "fireline/formats/write.hpp"
#include "fireline/support/text.hpp"

namespace fireline {
namespace {

void require(bool truth, std::string_view claim) {
  if (truth) return;
  std::fprintf(stderr, "violated: %s\n", printable(claim).c_str());
  std::abort();
}

std::set<std::set<std::string>> named_edges(const Network& network) {
  std::set<std::set<std::string>> edges;
  for (const auto [u, v] : network.graph.edges()) edges.insert({network.id(u), network.id(v)});
  return edges;
}

void check_round_trip(const Network& network, const std::string& format) {
  std::string text;
  try {
    text = format_network(network, {format});
  } catch (const InputError&) {
    return;  // the format cannot spell an id, and says so
  }
  try {
    const Network again = parse_network(text, "copy");
    require(again.graph.vertex_count() == network.graph.vertex_count(), format + " keeps vertices");
    require(format == "sparse6" ? again.graph.edges() == network.graph.edges()
                                : named_edges(again) == named_edges(network),
            format + " keeps edges");
  } catch (const InputError& error) {
    require(false, format + " is read again: " + error.what());
  }
}

void check_network(const Network& network, std::size_t choice) {
  const Vertex count = network.graph.vertex_count();
  require(count > 0, "a graph has a vertex");
  require(network.labels.empty() || network.labels.size() == count, "a label a vertex");
  require(network.coordinates.empty() || network.coordinates.size() == count, "a place a vertex");
  for (const Vertex fire : network.fires) require(fire < count, "fires are vertices");
  for (const std::string& note : network.notes) require(printable(note) == note, note);
  require(network.heights.empty() || network.heights.size() == count, "a height a vertex");
  if (count > 200) return;
  for (Vertex v = 0; v < count; ++v) require(network.find_id(network.id(v)) == v, "ids differ");
  const std::vector<std::string> formats{"edgelist", "graphml", "dot", "sparse6"};
  check_round_trip(network, formats[choice % formats.size()]);
}

// The length of the input chooses the options, so that every seed is a plain file.
ReadOptions options_for(const std::string& parser, std::size_t size) {
  ReadOptions options{.format = parser == "detect" ? "" : parser};
  const bool has_rows = parser == "edgelist" || parser == "adjlist" || parser == "transposed";
  if (has_rows && size % 7 == 0) options.header = size % 2 == 0;
  if (has_rows && size % 11 == 0) options.comments = size % 2 == 0;
  if (parser == "edgelist" && size % 8 == 0) options.columns = {"target", "1"};
  if (parser == "edgelist" && size % 13 == 0) options.ids = "numbers";
  if (parser == "edgelist" && size % 17 == 0) options.missing = {"a"};
  if (size % 31 == 0) options.graph_index = 1;
  TerrainOptions& terrain = options.terrain;
  terrain.directed = size % 2 == 0;
  terrain.whole_game = size % 4 < 2;
  if (size % 3 == 0) terrain.times = parser == "epanet" || parser == "tntp" ? "length" : "weight";
  if (size % 5 == 0)
    terrain.values = parser == "epanet" ? "demand" : parser == "matpower" ? "load" : "weight";
  return options;
}

void parse_about_vertices(const std::string& parser, std::string_view bytes) {
  static const std::array networks{
      parse_network("1 2\n2 3\n3 100000\n", "numbers"),
      parse_network(R"(graph { Mill -- "Old Weir" -- "#3" -- 7; 7 [label=Inn] })", "names")};
  const Network& network = networks[bytes.size() % 2];
  const formats::Source source(bytes, "input");
  std::vector<std::string> notes;
  if (parser == "values") {
    const std::vector<double> values = formats::read_vertex_values(source, network, notes);
    require(values.size() == 4, "a value a vertex");
    for (const double value : values) require(!(value < 0) && !std::isinf(value), "a value");
  } else {
    for (const Vertex v : formats::read_vertex_list(source, network, notes))
      require(v < 4, "a vertex");
  }
  for (const std::string& note : notes) require(printable(note) == note, note);
}

void parse_supply(std::string_view bytes, formats::Counting counting) {
  // "@" would name a file.
  const bool is_argument = !bytes.starts_with('@') && bytes.size() % 4 == 0;
  for (const Count count : is_argument ? parse_counts(bytes, "--sequence", counting)
                                       : read_counts(formats::Source(bytes, "input"), counting)) {
    require(count >= 0, "a count");
  }
}

void parse_moves(std::string_view bytes, formats::Counting counting) {
  static const Network network{Graph(5, {})};
  const auto [stored, amounts] =
      read_plan_with_amounts(formats::Source(bytes, "input"), network, counting);
  for (const Move& move : stored.plan) {
    require(move.vertex < 5 && move.round > 0, "a move has a vertex and a round");
  }
  for (const auto [vertex, round] : stored.circumstances.outbreaks) {
    require(vertex < 5 && round > 0, "an outbreak has a vertex and a round");
  }
  for (const Vertex v : stored.circumstances.protected_before) require(v < 5, "a vertex");
  require(counting == formats::Counting::whole || amounts.size() == stored.plan.size(),
          "an amount a move");
}

void parse(const std::string& parser, std::string_view bytes) {
  const auto counting =
      bytes.size() % 3 == 0 ? formats::Counting::fractional : formats::Counting::whole;
  if (parser == "supply") {
    parse_supply(bytes, counting);
  } else if (parser == "plan") {
    parse_moves(bytes, counting);
  } else if (parser == "values" || parser == "vertices") {
    parse_about_vertices(parser, bytes);
  } else if (parser == "packed") {
    require(formats::Source(bytes, "input").text().find('\0') == std::string_view::npos, "text");
  } else {
    check_network(parse_network(bytes, "input", options_for(parser, bytes.size())), bytes.size());
  }
}

}  // namespace
}  // namespace fireline

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const chosen = std::getenv("FIRELINE_FUZZ");
  try {
    fireline::parse(chosen != nullptr ? chosen : "detect",
                    {reinterpret_cast<const char*>(data), size});
  } catch (const fireline::InputError& error) {
    fireline::require(fireline::printable(error.what()) == error.what(), error.what());
  }
  return 0;
}
