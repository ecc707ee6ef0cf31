#include "core/questions/map_questions.hpp"

#include "core/deciding/sets/ready_made.hpp"

namespace sadic {

std::shared_ptr<const ShadingGraph> shadingOf(const AutomatonQuestion& question, WordClass wordClass,
                                              Budget& budget) {
  return question.cached(std::string(keywordOf(wordClass)), budget, [&] {
    const VerdictAutomaton& machine = *question.verdicts(wordClass, budget);
    return wordClass == WordClass::Characteristic ? characteristicGraph(machine) : sturmianGraph(machine);
  });
}

MeasuredSlopes slopesFor(const AutomatonQuestion& question, const SlopeQuery& query,
                         const Rational& precision, Budget& budget, std::size_t mostIntervals) {
  constexpr std::size_t intervalsPerPiece = 100;  // A piece of a line takes exact arithmetic.
  const auto* line = std::get_if<InterceptLine>(&query);
  if (line != nullptr && line->isCharacteristic())
    return measuredSlopes(*shadingOf(question, WordClass::Characteristic, budget), precision, budget,
                          mostIntervals);
  const std::shared_ptr<const ShadingGraph> square = shadingOf(question, WordClass::Sturmian, budget);
  if (line != nullptr)
    return slopesAtIntercept(*square, line->intercept, line->rounding, precision, budget,
                             mostIntervals / intervalsPerPiece);
  return measuredSlopes(quantifiedGraph(*square, std::get<Intercepts>(query), budget), precision, budget,
                        mostIntervals);
}

std::shared_ptr<const ConeGraph> triangleOf(const AutomatonQuestion& question, const SubstitutionSet& set,
                                            Budget& budget) {
  return question.cached(set.wordClass ? "class" : setText(set), budget, [&] {
    ConeSystem cones = coneSystemOf(set, budget);
    if (set.wordClass)
      return coneGraphOf(std::move(cones), *question.verdicts(*set.wordClass, budget), budget);
    const Automaton b = acceptedSequences(SetQuestion{question.automaton(), set}, budget);
    return coneGraphOf(std::move(cones), set, b, budget);
  });
}

}  // namespace sadic
