// Starts from the parts of the body that matter most, and moves them all at once down the slope of
// the bulk, under ever sharper norms. Sides are the corners of the polar shape, so one search does
// for both.
#include "shape/enclosing/search.hpp"

#include <bit>
#include <cstring>

#include "base/random.hpp"
#include "shape/enclosing/descent.hpp"
#include "taut/simplify.hpp"

namespace taut::detail {
namespace {

template <std::size_t D>
Vectors<D> as_vectors(const Numbers& numbers) {
  Vectors<D> vectors(numbers.size() / D);
  std::memcpy(vectors.data(), numbers.data(), numbers.size() * sizeof(double));
  return vectors;
}

template <std::size_t D>
Numbers as_numbers(const Vectors<D>& vectors) {
  Numbers numbers;
  for (const Vector<D>& v : vectors) numbers.insert(numbers.end(), v.begin(), v.end());
  return numbers;
}

template <std::size_t D>
class Search {
 public:
  Search(const HullOf<D>& body, Parts parts, std::size_t count)
      : body_(body), parts_(parts), count_(count), is_sampled_(body.input_size()) {
    draw_sample();
    const Cage<D> cage = Cage<D>::of(sample_).value();
    targets_ = parts == Parts::corners ? cage.corners : cage.poles;
  }

  /// Blunt norms let the parts travel far, but they round off sharp tips; so the greedy start is
  /// also tried without. A simplex is the worse start, unless parts are few or the other misses the
  /// origin.
  Vectors<D> run() {
    const std::optional<Cage<D>> greedy = greedy_start();
    std::vector<Result> results;
    if (greedy) results.push_back(improve(*greedy, {4, 5, 6, 8, 10, 12, 14}));
    if (greedy) results.push_back(improve(*greedy, {9, 11, 13, 15, 17}));
    if (!greedy || count_ <= 12)
      results.push_back(improve(simplex_start(), {4, 5, 6, 8, 10, 12, 14}));
    return std::ranges::min_element(results, {}, &Result::volume)->corners;
  }

 private:
  struct Result {
    Vectors<D> corners;
    double volume;
  };

  /// The body's farthest vertex along `direction`. It joins the sample.
  Vector<D> support(const Vector<D>& direction) {
    const auto [point, index] = body_.extreme(std::bit_cast<Point<D>>(direction));
    if (std::exchange(is_sampled_[index], 1) == 0) sample_.push_back(coordinates(point));
    return coordinates(point);
  }

  void draw_sample() {
    const std::size_t size = 400 + 24 * count_;
    if (body_.vertices().size() <= size) {
      for (const Point<D>& vertex : body_.vertices()) sample_.push_back(coordinates(vertex));
      std::fill(is_sampled_.begin(), is_sampled_.end(), 1);
      return;
    }
    for (std::size_t i = 0; i < 2 * size; ++i) {
      checkpoint(i);
      Vector<D> direction;
      for (std::size_t k = 0; k < D; ++k)
        direction[k] = (static_cast<double>(scramble(D * i + k) >> 12) + 0.5) * 0x1p-51 - 1;
      if (dot(direction, direction) < 1) support(direction);
    }
  }

  [[nodiscard]] std::optional<Cage<D>> greedy_start() const {
    const auto all = convex_hull(PointView<D>(targets_[0].data(), targets_.size()), {.threads = 1});
    const HullOf<D> few = simplify(all, std::min<std::size_t>(count_, 32)).hull;
    Vectors<D> parts;
    for (const Point<D>& vertex : few.vertices()) parts.push_back(coordinates(vertex));
    return Cage<D>::of(parts);
  }

  [[nodiscard]] static Cage<D> simplex_start() {
    if constexpr (D == 2) {
      return Cage<D>::of(Vectors<D>{{2, 0}, {-1, 1.75}, {-1, -1.75}}).value();
    } else {
      return Cage<D>::of(Vectors<D>{{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}).value();
    }
  }

  /// Makes up the count, also for parts that have sunk in, from the targets that are farthest out.
  void replenish(Cage<D>& cage) const {
    // Just outside, and too little to swallow a neighbour.
    const double nudge = 1 + 0.1 / static_cast<double>(count_ * count_);
    for (int round = 0; round < 64 && cage.corners.size() < count_; ++round) {
      std::vector<std::pair<double, Vector<D>>> farthest(cage.poles.size());
      std::uint32_t facet = 0;
      Pace pace;
      for (const Vector<D>& target : targets_) {
        pace.step();
        facet = cage.facet_toward(target, facet);
        farthest[facet] = std::max(farthest[facet], {dot(cage.poles[facet], target), target});
      }
      std::sort(farthest.rbegin(), farthest.rend());
      Vectors<D> parts = cage.corners;
      const std::size_t wanted = std::min(count_, parts.size() * 5 / 4 + 1);
      for (const auto& [scale, target] : farthest) {
        if (scale > 0 && parts.size() < wanted)
          parts.push_back(scaled(target, std::max(1.0, nudge / scale)));
      }
      if (std::optional<Cage<D>> next = Cage<D>::of(parts)) cage = std::move(*next);
    }
  }

  /// Brings the shape up against the whole body. Sides can each move alone.
  void fit(Cage<D>& cage) {
    Vectors<D> parts = cage.corners;
    double scale = 0;
    if (parts_ == Parts::corners) {
      for (const Vector<D>& pole : cage.poles) scale = std::max(scale, dot(pole, support(pole)));
    }
    for (Vector<D>& part : parts)
      part = scaled(part, parts_ == Parts::corners ? scale : 1 / dot(part, support(part)));
    if (std::optional<Cage<D>> next = Cage<D>::of(parts)) cage = std::move(*next);
  }

  Result improve(Cage<D> cage, std::initializer_list<int> sharpnesses) {
    Result best{{}, HUGE_VAL};
    for (const int sharpness : sharpnesses) {
      replenish(cage);
      Bulk<D> bulk(sample_, parts_, sharpness);
      const Cost cost = [&](const Numbers& at, Numbers& gradient) {
        const std::optional<Cage<D>> tried = Cage<D>::of(as_vectors<D>(at));
        if (!tried) return HUGE_VAL;
        Vectors<D> slopes;
        const double value = bulk(*tried, at.size() / D, slopes);
        gradient = as_numbers(slopes);
        return value;
      };
      Numbers at = as_numbers(cage.corners);
      descend(cost, at, 60);
      cage = Cage<D>::of(as_vectors<D>(at)).value();
      fit(cage);
      const double volume = enclosed_volume(cage, parts_);
      if (volume < best.volume)
        best = {parts_ == Parts::corners ? cage.corners : cage.poles, volume};
    }
    return best;
  }

  const HullOf<D>& body_;
  Parts parts_;
  std::size_t count_;
  /// The vertices that the descent sees, and their corners or poles.
  Vectors<D> sample_, targets_;
  std::vector<char> is_sampled_;
};

}  // namespace

template <std::size_t D>
Vectors<D> search_enclosure(const HullOf<D>& body, Parts parts, std::size_t count) {
  return Search<D>(body, parts, count).run();
}

template Vectors<2> search_enclosure<2>(const Hull2&, Parts, std::size_t);
template Vectors<3> search_enclosure<3>(const Hull3&, Parts, std::size_t);

}  // namespace taut::detail
