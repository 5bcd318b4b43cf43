// What a round says of a strategy's outlook, in text and in JSON.
#include <gmock/gmock.h>

#include "fireline/live/session.hpp"
#include "support/graphs.hpp"

namespace fireline::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

// In the arena's breadth-first numbering, 1 and 2 are the network's 5 and 7.
class Gambler final : public Strategy {
  void choose(const Position& /*position*/, Count /*count*/, std::vector<Move>& moves) override {
    moves.push_back({1});
  }
  std::optional<Outlook> outlook() const override {
    return Outlook{6, {{1, 2}, {2, 3}, {4, 5}}, Outlook::SaferMoves{{2}, 4, 5}};
  }
};

TEST(Wording, SaysWhatThePlanNeedsAndWhatIsSafer) {
  const Network network = walks("0-5-6 0-7-1-2-3 0-8-4");
  const Arena arena(network, {0});
  LiveSession session(
      arena, {"gambler", [](const Arena& /*arena*/) { return std::make_unique<Gambler>(); }});
  const LiveAnswer answer = session.perform(*parse_live_command("advise 1", "line 1", network));
  EXPECT_THAT(answer_text(session.game(), answer),
              AllOf(HasSubstr("2 vertices are now certain to be saved"),
                    HasSubstr("If no more firefighters come, 7 vertices will have burned"),
                    HasSubstr("To save 6, the plan needs 1 more firefighter by round 2, and 4 more "
                              "in all by round 5"),
                    HasSubstr("Safer: protect 7 instead, which is certain to save 4"),
                    HasSubstr("it saves 5 instead of 6")));
  EXPECT_THAT(answer_json(session.game(), answer),
              AllOf(HasSubstr(R"("aim":6,"needs":[{"firefighters":1,"by":2},)"),
                    HasSubstr(R"("safer":{"protected":["7"],"secured":4,"aim":5,"price":1})")));
}

}  // namespace
}  // namespace fireline::testing
