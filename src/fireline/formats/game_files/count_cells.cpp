#include "fireline/formats/game_files/count_cells.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "fireline/formats/text/scanner.hpp"
#include "fireline/support/text.hpp"

namespace fireline::formats {
namespace {

// Spreadsheets write 2 as 2.0 or 2,00.
std::string_view without_zero_fraction(std::string_view cell) {
  const std::size_t point = cell.find_last_not_of('0');
  if (point == std::string_view::npos || point == 0) return cell;
  const std::size_t zeros = cell.size() - point - 1;
  const bool fraction = (cell[point] == '.' || cell[point] == ',') && zeros > 0 && zeros != 3;
  return fraction ? cell.substr(0, point) : cell;
}

// NumPy writes it as 2.0e+00.
std::optional<Count> in_exponent_form(std::string_view cell) {
  if (cell.find_first_of("eE") == std::string_view::npos) return std::nullopt;
  const double value = to_real(cell).value_or(-1);
  const bool whole = value >= 0 && value < 1e15 && value == std::floor(value);
  return whole ? std::optional(static_cast<Count>(value)) : std::nullopt;
}

Count to_whole(std::string_view cell, const CountCells::Place& place, bool may_hint) {
  cell = without_zero_fraction(cell);
  const auto plain = to_unsigned(cell);
  if (plain && *plain <= INT64_MAX) return static_cast<Count>(*plain);
  if (const auto count = in_exponent_form(cell)) return *count;
  try {
    return parse_count(cell, "");
  } catch (const InputError& error) {
    const double number = to_real(cell).value_or(-1);
    const bool hints = may_hint && number > 0 && number != std::floor(number);
    throw InputError(fmt::format("{}{}{}{}", place(), error.what(), hints ? " " : "",
                                 hints ? fractional_hint : ""));
  }
}

}  // namespace

Count CountCells::read(std::string_view cell, const Place& place) {
  return are_fractional() ? read_fractional(cell, place) : to_whole(cell, place, true);
}

Count CountCells::read_whole(std::string_view cell, const Place& place) {
  return to_whole(cell, place, false);
}

Count CountCells::read_fractional(std::string_view cell, const Place& place) {
  const auto refuse = [&](std::string_view cause) {
    throw InputError(
        fmt::format("{}: {} {}; a fractional count is a decimal from 0 to 10^9, such as 0.25",
                    place(), in_quotes(cell), cause));
  };
  const double number = to_real(cell).value_or(NAN);
  if (std::isnan(number)) refuse("is not a number");
  if (number < 0) refuse("is negative");
  if (number > billion) refuse("is too large");

  if (const std::size_t at = cell.find_first_of(".,"); at != std::string_view::npos) {
    DecimalMark& mark = cell[at] == '.' ? point_ : comma_;
    if (number < 1 || at > 3 || cell.size() != at + 4) {
      mark.is_certain = true;
    } else if (mark.first_doubt.empty()) {
      mark.first_doubt = fmt::format("{}: {}", place(), in_quotes(cell));
    }
  }
  const double whole = std::floor(number);
  return static_cast<Count>(whole) * billion + std::llround((number - whole) * billion);
}

void CountCells::require_clear_marks() const {
  const auto require = [](const DecimalMark& mark, bool is_presumed) {
    if (mark.first_doubt.empty() || mark.is_certain || is_presumed) return;
    throw InputError(mark.first_doubt +
                     " may be a decimal or a number of thousands; write all counts with a decimal "
                     "point, and without groups of digits");
  };
  require(comma_, false);
  require(point_, !comma_.is_certain);
}

Count parse_firefighters(std::string_view text, std::string_view place, Counting counting) {
  CountCells cells(counting);
  const Count count = cells.read(trim(text), [place] { return std::string(place); });
  cells.require_clear_marks();
  return count;
}

Count amount_in_billionths(double amount) {
  constexpr double most = 1e6;
  return static_cast<Count>(std::floor(std::clamp(amount, -most, most) * billion + 1e-4));
}

}  // namespace fireline::formats
