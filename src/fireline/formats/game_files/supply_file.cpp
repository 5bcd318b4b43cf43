#include "fireline/game/supply_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "fireline/formats/game_files/count_cells.hpp"
#include "fireline/formats/table/header.hpp"
#include "fireline/formats/table/rows.hpp"
#include "fireline/formats/table/shape.hpp"
#include "fireline/formats/text/scanner.hpp"
#include "fireline/game/supply.hpp"
#include "fireline/support/text.hpp"

namespace fireline {
namespace {

using formats::Cells;
using formats::CountCells;
using formats::Rows;
using formats::Source;

constexpr std::uint64_t max_listed_round = 100'000'000;

std::string_view without_brackets(std::string_view text) {
  const std::string_view inner = trim(text);
  const bool list = inner.starts_with('[') && inner.ends_with(']');
  return list ? inner.substr(1, inner.size() - 2) : text;
}

// Like "0,5 1 1,5", which may be three decimals or five counts.
bool may_have_decimal_commas(std::string_view list) {
  std::size_t words = 0;
  bool has_inner_comma = false;
  formats::Words rest(list);
  for (std::string_view word = rest.next(); !word.empty(); word = rest.next(), ++words) {
    if (word.ends_with(',')) word.remove_suffix(1);
    if (word.find('.') != std::string_view::npos || std::ranges::count(word, ',') > 1) return false;
    has_inner_comma |= word.find(',', 1) != std::string_view::npos;
  }
  return words > 1 && has_inner_comma;
}

// Counts with commas, semicolons or blanks between them. `place` takes a position and a round.
template <class Place>
std::vector<Count> listed_counts(std::string_view list, CountCells& cells, const Place& place) {
  // Semicolons come with decimal commas.
  const bool keeps_commas = cells.are_fractional() && list.find(';') != std::string_view::npos;
  if (cells.are_fractional() && !keeps_commas && may_have_decimal_commas(list)) {
    throw InputError(place(list, 1) +
                     ": the commas may be decimal ones or may separate counts; write decimal "
                     "points, or put semicolons between the counts");
  }
  const std::string_view separators = keeps_commas ? "; \t\r\n" : ",; \t\r\n";
  std::vector<Count> counts;
  for (list = trim(list); !list.empty();) {
    const std::string_view cell = list.substr(0, list.find_first_of(separators));
    counts.push_back(cells.read(cell, [&] { return place(cell, counts.size() + 1); }));
    list = trim(list.substr(cell.size()));
    if (list.starts_with(',') || list.starts_with(';')) list = trim(list.substr(1));
  }
  return counts;
}

// Also as ½, with a typographic minus, or in full-width digits. Those are refused as counts, and
// must not be passed over as a heading.
bool starts_like_number(std::string_view cell) {
  const char32_t first = first_code_point(cell).value;
  const auto is_from = [first](char32_t low, char32_t high) {
    return low <= first && first <= high;
  };
  return is_from('0', '9') || is_from(U'０', U'９') || is_from(U'¼', U'¾') || is_from(U'⅐', U'⅞') ||
         std::u32string_view(U"+-.−").find(first) != std::u32string_view::npos;
}

bool is_heading(const Cells& cells) {
  const auto has_letters = [](std::string_view cell) {
    return std::ranges::count_if(
               cell, [](char c) { return formats::is_letter(c) || (c & 0x80) != 0; }) > 0 &&
           !starts_like_number(cell) && cell[0] != '#' && !formats::is_missing_value(cell);
  };
  const auto first = std::ranges::find_if(cells, [](auto cell) { return !cell.empty(); });
  return first != cells.end() && has_letters(*first) &&
         (cells.size() != 2 || !formats::is_numeric(cells[1]));
}

struct SupplyColumns {
  std::optional<std::size_t> round;
  std::optional<std::size_t> count;
  std::size_t width = 0;
};

SupplyColumns name_supply_columns(const Cells& header) {
  SupplyColumns columns{.width = header.size()};
  for (std::size_t i = 0; i < header.size(); ++i) {
    const std::string name = formats::column_key(header[i]);
    if (formats::is_among(name, "round rounds t time step turn day period")) columns.round = i;
    if (formats::is_among(name, "firefighters firefighter count counts supply sequence f crews")) {
      columns.count = i;
    }
  }
  if (!columns.count && columns.round && header.size() == 2) columns.count = 1 - *columns.round;
  return columns;
}

void append_table_row(const Source& source, const Rows& rows, const SupplyColumns& columns,
                      CountCells& cells, std::vector<Count>& counts) {
  const auto place = [&] { return source.place(rows.start()); };
  if (rows.cells().size() > columns.width) {
    source.fail(rows.start(), "this row has more cells than the header");
  }
  if (columns.round) {
    const auto round =
        static_cast<std::uint64_t>(CountCells::read_whole(trim(rows[*columns.round]), place));
    if (round <= counts.size() || round > max_listed_round) {
      source.fail(rows.start(),
                  fmt::format("round {} is out of place: rounds count from 1, up to {}, and must "
                              "ascend",
                              round, max_listed_round));
    }
    counts.resize(round - 1, 0);
  }
  counts.push_back(cells.read(trim(rows[*columns.count]), place));
}

// A spreadsheet saves an empty cell of a single column as an empty line, or as "". `gap` is the
// text between two rows. Empty lines next to a comment are the layout of a file written by hand.
void refuse_empty_round(const Source& source, std::string_view gap) {
  const bool commented = gap.find_first_of("#%/") != std::string_view::npos;
  std::string_view line;
  for (formats::Lines lines(gap); lines.next(line);) {
    if (line.find_first_of("#%/") == 0 || (line.empty() && commented)) continue;
    source.fail(
        line, "this round has no count; write 0 if no firefighter comes, or else delete the line");
  }
}

/// The first line like "0,5", if the file is one column of such lines and of whole numbers. A
/// spreadsheet with decimal commas saves a single column so, without any sign of its delimiter.
struct CommaColumn {
  const char* first = nullptr;
  /// Whether the lines may as well be a list of two counts, or rounds with their counts.
  bool is_doubtful = true;
};

CommaColumn find_comma_column(const formats::Dialect& dialect) {
  if (dialect.delimiter != ',') return {};
  CommaColumn column;
  std::size_t row_count = 0;
  std::uint64_t last_round = 0;
  bool are_rounds = true;
  for (Rows rows = dialect.rows(); rows.next();) {
    if (row_count == 0 && is_heading(rows.cells())) {
      if (rows.width() > 1 && name_supply_columns(rows.cells()).count) return {};
      continue;
    }
    const bool is_split = rows.width() == 2;
    if (rows.width() > 2 || (is_split && (rows[1].empty() || rows.is_quoted(1) ||
                                          formats::is_blank(*(rows[1].data() - 1)))))
      return {};
    if (is_split && (rows[0].find('.') != std::string_view::npos ||
                     rows[1].find('.') != std::string_view::npos)) {
      return {};
    }
    if (is_split && column.first == nullptr) column.first = rows.start();
    const std::uint64_t round = formats::to_unsigned(rows[0]).value_or(0);
    are_rounds = are_rounds && is_split && round > last_round;
    last_round = round;
    ++row_count;
  }
  column.is_doubtful = column.first == nullptr || row_count == 1 || are_rounds;
  return column;
}

std::vector<Count> tabled_counts(const Source& source, CountCells& cells) {
  formats::Dialect dialect = formats::find_dialect(source.text());
  const CommaColumn commas = find_comma_column(dialect);
  if (cells.are_fractional() && commas.first != nullptr) {
    if (commas.is_doubtful) {
      source.fail(commas.first,
                  "this comma may be a decimal one or may separate two numbers; write a decimal "
                  "point, or one count a line, or a header such as round,firefighters");
    }
    dialect.delimiter = ';';
  }
  std::vector<Count> counts;
  const std::string_view text = dialect.text;
  SupplyColumns columns;
  std::size_t row_count = 0;
  const char* wide_row = nullptr;
  // Excel's "sep=;" leaves the end of its line.
  const char* above =
      text.data() == source.text().data() ? text.data() : text.data() + text.find('\n') + 1;
  for (Rows rows = dialect.rows(); rows.next(); above = rows.position()) {
    if (!rows.fault().empty()) source.fail(rows.start(), rows.fault());
    if (row_count == 0 && is_heading(rows.cells())) {
      // Below a header, only another header is no row of counts.
      const SupplyColumns named = name_supply_columns(rows.cells());
      if (named.round && named.width == 1)
        source.fail(rows.start(), "there are rounds, but no counts");
      if (named.count || !columns.count) {
        columns = named;
        continue;
      }
    }
    if (row_count++ == 0 && rows.width() == 1) columns = {};  // the heading had several words
    const bool is_table = columns.count && columns.width > 1;
    if (is_table ? !columns.round : rows.cells().size() == 1)
      refuse_empty_round(source, {std::min(above, rows.start()), rows.start()});
    if (is_table) {
      append_table_row(source, rows, columns, cells, counts);
      continue;
    }
    const std::size_t before = counts.size();
    for (const std::string_view cell : rows.cells()) {
      counts.push_back(cells.read(trim(cell), [&] { return source.place(rows.start()); }));
    }
    if (counts.size() > before + 1 && wide_row == nullptr) wide_row = rows.start();
  }
  if (wide_row != nullptr && row_count > 1) {
    source.fail(wide_row,
                "several rows and columns are ambiguous; give one row or one column of counts, or "
                "a header such as round,firefighters" +
                    (commas.is_doubtful ? "" : ". " + std::string(formats::fractional_hint)));
  }
  if (counts.empty()) source.fail("there are no counts of firefighters in it");
  return counts;
}

}  // namespace

std::vector<Count> formats::read_counts(const Source& source, Counting counting) {
  const auto place = [&](Spot at, std::size_t /*round*/) { return source.place(at); };
  CountCells cells(counting);
  const std::string_view list = without_brackets(source.text());
  std::vector<Count> counts = list.size() == source.text().size()
                                  ? tabled_counts(source, cells)
                                  : listed_counts(list, cells, place);
  cells.require_clear_marks();
  return counts;
}

std::vector<Count> formats::parse_counts(std::string_view text, std::string_view option,
                                         Counting counting) {
  if (text == "@") throw InputError(fmt::format("{}: give a file after the @", option));
  if (text.starts_with('@'))
    return read_counts(Source::open(std::string(text.substr(1))), counting);
  CountCells cells(counting);
  std::vector<Count> counts =
      listed_counts(without_brackets(text), cells, [option](Spot /*at*/, std::size_t round) {
        return fmt::format("{}, round {}", option, round);
      });
  cells.require_clear_marks();
  return counts;
}

std::vector<Count> parse_sequence(std::string_view text) {
  return parse_sequence(text, "--sequence");
}

std::vector<Count> parse_sequence(std::string_view text, std::string_view option) {
  return formats::parse_counts(text, option, formats::Counting::whole);
}

std::vector<Count> parse_sequence_file(std::string_view bytes, std::string_view name) {
  return formats::read_counts(Source(bytes, name), formats::Counting::whole);
}

}  // namespace fireline
