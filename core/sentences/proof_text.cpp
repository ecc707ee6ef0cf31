#include "core/sentences/proof_text.hpp"

#include <algorithm>

#include "core/base/text.hpp"

namespace sadic {
namespace {

MathText indexedSymbol(const std::string& symbol, std::size_t n) {
  return mathFormula(n == 0 ? symbol : symbol + subscript(n));
}

MathText packedWordFormula(const PackedWord& word, const Alphabet& letters) {
  std::vector<MathText> parts;
  for (const LetterPower& power : word) {
    const MathText letter = nameFormula(letters.name(power.letter));
    if (power.count > 3) {
      parts.push_back(powerFormula(letter, power.count));
    } else {
      parts.insert(parts.end(), power.count.get_ui(), letter);
    }
  }
  return joined(parts,
                letters.isCompact() ? MathText{"", "\\allowbreak "} : MathText{" ", "\\,\\allowbreak "});
}

class ProofWriter {
 public:
  ProofWriter(const Proof& proof, const Diagram& original, const std::optional<SubstitutionSet>& set)
      : proof_(proof), original_(original), set_(set), isBuchi_(proof.steps[0].automaton.isBuchi()) {}

  WrittenProof::Step step(std::size_t n) const {
    WrittenProof::Step written{"A", MathText(), diagramAt(n), proof_.steps[n].origins};
    const bool isLast = n + 1 == proof_.steps.size();
    if (isLast && proof_.ending) {
      written.title = "on a v v v …";
      written.prose = endingProse(*proof_.ending);
    } else if (n > 0) {
      written.title = "after " + substitutionName(n).text;
      written.prose = stepProse(n);
    } else {
      written.prose = mathProse(
          "We start from $A$, and take the substitutions off $α$ one by one. States that no "
          "accepting run can use may be left out.");
    }
    if (isLast) written.prose += mathProse(" @ @", {reasonProse(), conclusion()});
    return written;
  }

 private:
  Diagram diagramAt(std::size_t n) const {
    const ProofStep& step = proof_.steps[n];
    Diagram diagram = diagramOf(step.automaton);
    diagram.title = indexedSymbol("A", n).text;
    for (State state = 0; state < step.origins.size(); ++state) {
      diagram.states[state].name = original_.stateName(step.origins[state]);
      diagram.states[state].position = original_.states[step.origins[state]].position;
    }
    return diagram;
  }

  MathText substitutionName(std::size_t n) const {
    const ProofStep& step = proof_.steps[n];
    if (step.power) {
      const std::size_t letters = step.automaton.alphabet().size();
      const std::string symbol = step.power->letter < letters ? "λ" : "ρ";
      return powerFormula(mathFormula(symbol + subscript(step.power->letter % letters)), step.power->count);
    }
    for (Letter s = 0; set_ && s < set_->size(); ++s) {
      if (packed(set_->substitutions[s]) == step.substitution)
        return nameFormula(set_->displayNames().name(s));
    }
    const auto first = std::ranges::find(proof_.steps, step.substitution, &ProofStep::substitution);
    return indexedSymbol("σ", first - proof_.steps.begin());
  }

  MathText stepProse(std::size_t n) const {
    const ProofStep& step = proof_.steps[n];
    std::vector<MathText> rules;
    rules.reserve(step.substitution.images.size());
    for (const PackedWord& image : step.substitution.images) {
      rules.push_back(
          mathProse("$@ ↦ @$", {nameFormula(step.automaton.alphabet().name(rules.size())),
                                packedWordFormula(image, proof_.steps[n - 1].automaton.alphabet())}));
    }
    const MathText before = indexedSymbol("α", n - 1);
    const MathText word = indexedSymbol("α", n);
    const MathText automaton = indexedSymbol("A", n);
    const MathText previous = indexedSymbol("A", n - 1);
    return mathProse(
        "We have $@ = @(@)$, under @. Let $@$ read each letter as $@$ reads its image. Then $@$ "
        "accepts $@$ exactly when $@$ accepts $@$.",
        {before, substitutionName(n), word, joined(rules, mathProse(", ")), automaton, previous, previous,
         before, automaton, word});
  }

  MathText endingProse(const PeriodicEnding& ending) const {
    const std::size_t last = proof_.steps.size() - 1;
    const Alphabet& letters = proof_.steps[ending.from].automaton.alphabet();
    const MathText word = indexedSymbol("α", ending.from);
    const MathText automaton = indexedSymbol("A", ending.from);
    const MathText first = nameFormula(letters.name(ending.first));
    MathText prose;
    if (ending.repeated) {
      prose = mathProse("Now $@ = av^ω$, with $a = @$ and $v = @$.",
                        {word, first, nameFormula(letters.name(*ending.repeated))});
    } else {
      std::vector<MathText> names;
      for (std::size_t n = ending.from + 1; n < last; ++n) names.push_back(substitutionName(n));
      prose = mathProse(
          "The word $@$ is the fixed point of $τ = @$ that starts with $a = @$. With $τ(a) = av$, it is "
          "$a@v@τ(v)@τ²(v)⋯$. As $@$ is $@$ again, each of these blocks after $a$ acts on $@$ as $v$ does.",
          {word, joined(names, mathFormula(" ∘ ")), first, gap_, gap_, gap_, indexedSymbol("A", last - 1),
           automaton, automaton});
    }
    return prose += mathProse(" Let $@$ read $a$ and $v$ as $@$ does: the verdict is that of $@$ on $av^ω$.",
                              {indexedSymbol("A", last), automaton, indexedSymbol("A", last)});
  }

  MathText reasonProse() const {
    const MathText last = indexedSymbol("A", proof_.steps.size() - 1);
    switch (proof_.reason) {
      case PlainReason::NoCycle:
        return mathProse("Now $@$ has no cycle, so every run ends: it accepts no word.", {last});
      case PlainReason::NoAcceptingCycle:
        return mathProse(isBuchi_
                             ? "Now no cycle of $@$ has an accepting transition: it accepts no word."
                             : "Now the largest priority on each cycle of $@$ is odd: it accepts no word.",
                         {last});
      case PlainReason::NoRejectingCycle:
        return mathProse("Now $@$ is deterministic and complete, and @: it accepts every word.",
                         {last, plainProse(isBuchi_ ? "each of its cycles has an accepting transition"
                                                    : "the largest priority on each of its cycles is even")});
      case PlainReason::EvenRuns:
        return mathProse(
            "Now, after any first letter, $@$ can read any word by @ alone, as the subset "
            "construction on these never meets the empty set: it accepts every word.",
            {last, plainProse(isBuchi_ ? "accepting transitions" : "transitions of even priority")});
      case PlainReason::PeriodicWord:
        break;
    }
    return runProse(proof_.ending.value());
  }

  MathText runProse(const PeriodicEnding& ending) const {
    if (!ending.run) {
      return plainProse(isBuchi_ ? "No cycle on v has an accepting transition."
                                 : "The largest priority on each cycle on v is odd.");
    }
    Word states = ending.run->stem;
    states.insert(states.end(), ending.run->loop.begin(), ending.run->loop.end());
    if (states.empty()) return mathProse("No run can read $a$.");
    if (!ending.run->loop.empty()) states.push_back(ending.run->loop.front());
    std::vector<MathText> names;
    names.reserve(states.size());
    for (const State state : states)
      names.push_back(nameFormula(original_.stateName(proof_.steps.back().origins[state])));
    const bool isAccepted = proof_.verdict == Verdict::Accept;
    const std::string cycle = !isBuchi_    ? "whose largest priority is " + std::to_string(ending.priority)
                              : isAccepted ? "with an accepting transition"
                                           : "without an accepting transition";
    return mathProse("After $a$, @ run goes $@$, and @.",
                     {plainProse(isAccepted ? "one" : "the only"), joined(names, mathFormula(" → ")),
                      plainProse(ending.run->loop.empty() ? "ends there" : "so round a cycle " + cycle)});
  }

  MathText conclusion() const {
    return mathProse(proof_.verdict == Verdict::Accept ? "So $A$ accepts $α$." : "So $A$ rejects $α$.");
  }

  const Proof& proof_;
  const Diagram& original_;
  const std::optional<SubstitutionSet>& set_;
  bool isBuchi_;
  MathText gap_{" ", "\\,"};
};

MathBlock transitionTableOf(const Diagram& diagram, bool isBuchi) {
  const Automaton automaton = automatonOf(diagram);
  MathBlock table{MathBlock::Kind::Table, {}, {}};
  table.rows.emplace_back(1, mathFormula(diagram.title));
  for (const std::string& letter : diagram.alphabet.names()) table.rows[0].push_back(nameFormula(letter));
  for (State state = 0; state < automaton.size(); ++state) {
    std::vector<MathText> row{
        mathFormula(diagram.states[state].initial ? "→ @" : "@", {nameFormula(diagram.stateName(state))})};
    for (Letter a = 0; a < diagram.alphabet.size(); ++a) {
      std::vector<MathText> targets;
      for (const Transition& t : automaton.from(state, a)) {
        targets.push_back(nameFormula(diagram.stateName(t.target)));
        if (!isBuchi)
          targets.back() += mathFormula("@(@)", {MathText{" ", "\\,"}, numberFormula(t.priority)});
        if (isBuchi && isAccepting(t.priority)) targets.back() += mathFormula("•");
      }
      row.push_back(targets.empty() ? mathFormula("∅") : joined(targets, mathFormula(", ")));
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

}  // namespace

WrittenProof writtenProof(const Proof& proof, const Diagram& original, const MathText& word,
                          const std::optional<SubstitutionSet>& set) {
  WrittenProof written{
      mathProse(proof.verdict == Verdict::Accept ? "$A$ accepts $α$, @." : "$A$ rejects $α$, @.", {word}),
      {}};
  const ProofWriter writer(proof, original, set);
  written.steps.reserve(proof.steps.size());
  for (std::size_t n = 0; n < proof.steps.size(); ++n) written.steps.push_back(writer.step(n));
  return written;
}

Passage passageOf(const WrittenProof& proof) {
  const bool isBuchi = automatonOf(proof.steps[0].diagram).isBuchi();
  Passage passage{
      paragraphOf(proof.claim),
      paragraphOf(mathProse(
          isBuchi ? "In the tables, $→$ marks an initial state, and $q•$ an accepting transition to $q$."
                  : "In the tables, $→$ marks an initial state, and each target has its priority in "
                    "brackets. A run accepts when the largest that recurs is even."))};
  for (const WrittenProof::Step& step : proof.steps) {
    passage.push_back(paragraphOf(step.prose));
    passage.push_back(transitionTableOf(step.diagram, isBuchi));
  }
  return passage;
}

}  // namespace sadic
