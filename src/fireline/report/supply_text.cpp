#include "fireline/report/supply_text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace fireline {

std::string supply_sentence(std::span<const Count> sequence, Count per_round, Scale scale) {
  constexpr int most_items = 24;
  constexpr std::size_t long_run = 5;
  while (!sequence.empty() && sequence.back() == per_round) {
    sequence = sequence.first(sequence.size() - 1);
  }
  const std::string later = per_round == 0 ? "none" : scale.text(per_round) + " in every round";
  if (sequence.empty()) return fmt::format("Firefighters: {}.", later);

  std::string sentence = "Firefighters by round: ";
  for (int item = 0; item < most_items && !sequence.empty(); ++item) {
    const Count count = sequence.front();
    const auto run = static_cast<std::size_t>(
        std::ranges::find_if(sequence, [&](Count c) { return c != count; }) - sequence.begin());
    sentence += scale.text(count) + (run < long_run ? ", " : fmt::format(" for {} rounds, ", run));
    sequence = sequence.subspan(run < long_run ? 1 : run);
  }
  if (!sequence.empty()) sentence += fmt::format("others for {} more, ", sequence.size());
  return fmt::format("{}then {}.", sentence, later);
}

}  // namespace fireline
