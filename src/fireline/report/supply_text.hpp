#pragma once

#include <span>
#include <string>

#include "fireline/graph/terrain.hpp"

namespace fireline {

/// Such as "Firefighters by round: 1, 0, 2, then none." A long sequence is cut. The
/// counts are in the units of `scale`.
std::string supply_sentence(std::span<const Count> sequence, Count per_round, Scale scale = {});

}  // namespace fireline
