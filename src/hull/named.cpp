// The table of algorithms. A new one is one file, its declaration, its enumerator and one row.
#include "hull/named.hpp"

#include "base/checks/finite.hpp"
#include "base/checks/message.hpp"
#include "hull/tuned/path.hpp"
#include "planar/algorithms.hpp"
#include "taut/error.hpp"

namespace taut::detail {
namespace {

struct Row {
  std::string_view name;
  /// Also takes flat input in space.
  PlanarAlgorithm planar;
  SpatialAlgorithm spatial;
  general::GeneralAlgorithm general = nullptr;
};

/// In the order of the enumeration.
constexpr std::array<Row, 11> rows{{
    {"automatic", nullptr, nullptr, general::tuned},
    {"preparata-hong", preparata_hong, preparata_hong},
    {"chan", chan, chan, general::chan},
    {"quickhull", quickhull, quickhull, general::quickhull},
    {"incremental", incremental, incremental, general::incremental},
    {"gift-wrapping", gift_wrapping, gift_wrapping, general::gift_wrapping},
    {"brute-force", brute_force, brute_force},
    {"graham", graham, nullptr},
    {"monotone-chain", monotone_chain, nullptr},
    {"kirkpatrick-seidel", kirkpatrick_seidel, nullptr},
    {"divide-and-conquer", divide_and_conquer, nullptr},
}};

const Row& row_of(Algorithm algorithm) {
  const auto position = static_cast<std::size_t>(algorithm);
  if (position >= rows.size())
    throw InvalidInput("the algorithm is not a value of taut::Algorithm");
  return rows[position];
}

}  // namespace

void require_applicable(Algorithm algorithm, std::size_t dimension, std::size_t count) {
  if (algorithm == Algorithm::automatic) return;
  const Row& row = row_of(algorithm);
  if (dimension == 3 && row.spatial == nullptr) {
    throw InvalidInput(message(
        row.name,
        " works only in 2D, and these points are 3D; choose automatic, preparata-hong or chan"));
  }
  const std::size_t most = dimension == 2 ? 2000 : 200;
  if (algorithm == Algorithm::brute_force && count > most) {
    throw InvalidInput(message("brute-force takes at most ", most, " points in ", dimension,
                               "D, and there are ", count, "; choose another algorithm"));
  }
}

general::GeneralAlgorithm general_algorithm(Algorithm algorithm) {
  const Row& row = row_of(algorithm);
  if (row.general != nullptr) return row.general;
  throw InvalidInput(message(row.name, " works only in 2D", row.spatial != nullptr ? " and 3D" : "",
                             "; choose automatic, quickhull, incremental, gift-wrapping or chan"));
}

Ring named_hull(const Source<2>& source, Algorithm algorithm, const Workers& workers) {
  if (algorithm == Algorithm::automatic) return tuned_hull(source, workers);
  require_finite(source, workers);
  return row_of(algorithm).planar(source, workers);
}

Polyhedron named_hull(const Source<3>& source, Algorithm algorithm, const Workers& workers) {
  if (algorithm == Algorithm::automatic) return tuned_hull(source, workers);
  require_finite(source, workers);
  return hull_by(source, row_of(algorithm).spatial, row_of(algorithm).planar, workers);
}

}  // namespace taut::detail

namespace taut {

std::vector<std::string> algorithm_names() {
  std::vector<std::string> names;
  names.reserve(detail::rows.size());
  for (const detail::Row& row : detail::rows) names.emplace_back(row.name);
  return names;
}

Algorithm algorithm_named(std::string_view name) {
  std::string hyphenated(name);
  std::replace(hyphenated.begin(), hyphenated.end(), '_', '-');
  std::string choices;
  for (std::size_t i = 0; i < detail::rows.size(); ++i) {
    if (detail::rows[i].name == hyphenated) return static_cast<Algorithm>(i);
    choices += detail::message(i == 0 ? "" : ", ", detail::rows[i].name);
  }
  throw InvalidInput(
      detail::message("there is no algorithm called \"", name, "\"; choose one of ", choices));
}

}  // namespace taut
