#pragma once

#include "core/addition/sturmian/family_prover.hpp"
#include "core/sentences/math_text.hpp"

// What a sentence with addition says of all characteristic words, or of all Sturmian words.
namespace sadic {

/// "True for every characteristic word.", "True for some Sturmian words, and false for others."
std::string outcomeText(const addition::sturmian::FamilyVerdict& verdict);

/// "the slope [0;2,(1)]", or "the slope [0;(2)] with the digits (1)".
std::string exampleText(const addition::sturmian::ExampleWord& example);

/// A word for each side of a verdict that has both.
std::string examplesText(const addition::sturmian::FamilyVerdict& verdict);
/// For which slopes it is true, and their measure: "True unless the quotients are eventually 1; true for
/// almost every slope." `measured` comes from `measuredSlopesOf`, with this precision.
Passage slopesPassage(const addition::sturmian::SlopeVerdicts& verdicts, const MeasuredSlopes& measured,
                      const Rational& precision, Budget& budget);

/// The verdict and how many quotients settle it, or else what about the later ones would.
std::string prefixText(const addition::sturmian::PrefixVerdict& verdict, Budget& budget);

}  // namespace sadic
