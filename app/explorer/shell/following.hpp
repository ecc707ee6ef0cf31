#pragma once

namespace sadic {

class PanelLayout;
class Session;

/// Keeps the panes in step with the question: which views apply to it, and which family B speaks of.
void followQuestion(PanelLayout& panels, Session& session);

}  // namespace sadic
