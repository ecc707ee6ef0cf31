#include "core/formats/picture_request.hpp"

#include <istream>
#include <nlohmann/json.hpp>

#include "core/base/error.hpp"
#include "core/base/text.hpp"

namespace sadic {

void checkPictureSize(const Diagram& diagram) {
  constexpr std::size_t mostStates = 2000;
  constexpr std::size_t mostEdges = 10'000;
  if (diagram.states.size() <= mostStates && diagram.edges.size() <= mostEdges) return;
  throw LimitReached("a picture holds at most " + counted(mostStates, "state") + " and " +
                     counted(mostEdges, "edge") + ", and this automaton has " +
                     counted(diagram.states.size(), "state") + " and " +
                     counted(diagram.edges.size(), "edge") + "; write it as DOT or HOA");
}

std::string writePictureRequest(const PictureRequest& request) {
  using Json = nlohmann::json;
  const Diagram& diagram = request.diagram;
  Json states = Json::array();
  for (const DiagramState& state : diagram.states) {
    states.push_back({state.name, state.initial, state.mark, state.tone,
                      state.position ? Json{state.position->x, state.position->y} : Json()});
  }
  Json edges = Json::array();
  for (const DiagramEdge& edge : diagram.edges)
    edges.push_back({edge.source, edge.target, edge.letters, edge.mark, edge.bend ? Json(*edge.bend) : Json(),
                     edge.label ? Json{edge.label->along, edge.label->aside} : Json()});
  return Json::array({diagram.alphabet.names(), diagram.acceptance, diagram.marksOn, states, edges,
                      request.style.centimetres, request.style.grey, request.isDerived})
      .dump(-1, ' ', false, Json::error_handler_t::replace);
}

PictureRequest readPictureRequest(std::istream& stream) {
  const nlohmann::json request = nlohmann::json::parse(stream);
  Diagram diagram{{}, Alphabet(request.at(0).get<std::vector<std::string>>()), request.at(1), request.at(2)};
  for (const auto& state : request.at(3)) {
    diagram.states.push_back({state.at(0), {}, state.at(1), state.at(2), state.at(3)});
    if (const auto& at = state.at(4); !at.is_null())
      diagram.states.back().position = Point{at.at(0), at.at(1)};
  }
  for (const auto& edge : request.at(4)) {
    diagram.edges.push_back({edge.at(0), edge.at(1), edge.at(2), edge.at(3)});
    if (!edge.at(4).is_null()) diagram.edges.back().bend = edge.at(4).get<double>();
    if (const auto& at = edge.at(5); !at.is_null())
      diagram.edges.back().label = LabelPlace{at.at(0), at.at(1)};
  }
  return {std::move(diagram), PictureStyle{request.at(5), request.at(6)}, request.at(7)};
}

}  // namespace sadic
