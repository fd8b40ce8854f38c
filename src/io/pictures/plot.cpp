#include "io/pictures/plot.hpp"

#include "io/stream/text.hpp"
#include "io/writing/escapes.hpp"

namespace taut::detail {
namespace {

constexpr double left = 84, top = 16, right = 24, bottom = 52;
constexpr double widest = 720, tallest = 520;

/// Of a number under 2^62 in size.
std::int64_t ceiling(Real value) {
  const double near = std::floor(static_cast<double>(value));
  return static_cast<std::int64_t>(near) +
         static_cast<std::int64_t>(std::ceil(static_cast<double>(value - near)));
}

/// count * 10^exponent exactly, laid out as printf's %g would with that precision.
std::string decimal(std::int64_t count, int exponent, int precision) {
  if (count == 0) return "0";
  std::string digits = std::to_string(std::abs(count));
  const int leading = exponent + static_cast<int>(digits.size()) - 1;
  const bool is_plain = leading >= -4 && leading < precision;
  if (is_plain)
    digits =
        std::string(std::max(-leading, 0), '0') + digits + std::string(std::max(exponent, 0), '0');
  digits.insert(digits.begin() + 1 + (is_plain ? std::max(leading, 0) : 0), '.');
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return (count < 0 ? "-" : "") + digits + (is_plain ? "" : fmt::format("e{:+03}", leading));
}

}  // namespace

std::string axis_name(const WriteOptions& options, std::size_t axis) {
  const std::vector<std::string>& names = options.columns;
  return axis < names.size() && !is_digit(names[axis][0]) ? names[axis]
                                                          : std::string(1, "xyz"[axis]);
}

std::string_view colour(std::size_t i) {
  // Okabe and Ito's set, which colour-blind readers can tell apart, less its yellow and black.
  constexpr std::array<std::string_view, 6> colours{"#0072b2", "#d55e00", "#009e73",
                                                    "#cc79a7", "#e69f00", "#56b4e9"};
  return colours[i % colours.size()];
}

Plot::Plot(TextOutput& out, Extent extent, Scales scales, double legend_width)
    : out_(out), extent_(extent) {
  if (extent_.low[0] > extent_.high[0]) extent_.include({0, 0});
  std::array<Real, 2> spans{extent_.high[0] - extent_.low[0], extent_.high[1] - extent_.low[1]};
  const Real longer = std::max(spans[0], spans[1]);
  for (std::size_t k = 0; k < 2; ++k) {
    const Real size = abs(extent_.low[k]);
    const Real margin = spans[k] > 0          ? spans[k] / 20
                        : longer > size / 1e9 ? longer / 4
                        : size > 0            ? size / 2
                                              : 1;
    extent_.low[k] -= margin;
    extent_.high[k] += margin;
    spans[k] += 2 * margin;
  }
  const auto aspect = static_cast<double>(spans[0] / spans[1]);
  size_ = {widest, tallest};
  if (scales == Scales::equal && aspect > 1.0 / 6 && aspect < 8) {
    size_ = {std::min(widest, tallest * aspect), std::min(tallest, widest / aspect)};
  }
  out_.write(fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" )"
      R"(font-family="sans-serif" font-size="12" stroke-linejoin="round" stroke-linecap="round">)"
      "\n"
      R"(<rect width="100%" height="100%" fill="white"/>)"
      "\n",
      left + size_[0] + right + legend_width, top + size_[1] + bottom));
}

double Plot::pixel(std::size_t axis, Real value) const {
  const auto share =
      static_cast<double>((value - extent_.low[axis]) / (extent_.high[axis] - extent_.low[axis]));
  return axis == 0 ? left + share * size_[0] : top + (1 - share) * size_[1];
}

bool Plot::look_alike(const Point2& a, const Point2& b) const {
  return std::hypot(pixel(0, a.x) - pixel(0, b.x), pixel(1, a.y) - pixel(1, b.y)) < 0.5;
}

void Plot::draw_ticks(std::size_t axis) const {
  const Real rough = (extent_.high[axis] - extent_.low[axis]) /
                     std::max(2.0, size_[axis] / (axis == 0 ? 100 : 60));
  int exponent = 0;
  Real unit = 1;
  for (; 10 * unit <= rough; ++exponent) unit = 10 * unit;
  for (; unit > rough; --exponent) unit = unit / 10;
  const int step = rough > 5 * unit ? 10 : rough > 2 * unit ? 5 : rough > unit ? 2 : 1;
  const std::int64_t first = ceiling(extent_.low[axis] / (step * unit));
  const std::int64_t last = -ceiling(-extent_.high[axis] / (step * unit));
  const std::size_t longest = std::to_string(step * std::max(-first, last)).size();
  for (std::int64_t tick = first; tick <= last; ++tick) {
    // In two parts, since a double may not hold it.
    const std::int64_t count = step * tick;
    const double at =
        pixel(axis, (Real{static_cast<double>(count & -1024)} + static_cast<double>(count & 1023)) *
                        unit);
    out_.write(
        axis == 0
            ? fmt::format(
                  R"(<path d="M{0:.1f} {1}v{2:.1f}" stroke="#e4e7eb"/><text x="{0:.1f}" y="{3:.1f}" text-anchor="middle">)",
                  at, top, size_[1], top + size_[1] + 18)
            : fmt::format(
                  R"(<path d="M{1} {0:.1f}h{2:.1f}" stroke="#e4e7eb"/><text x="{3}" y="{0:.1f}" dy="4" text-anchor="end">)",
                  at, left, size_[0], left - 6),
        decimal(count, exponent, std::max(static_cast<int>(longest), 7)), "</text>\n");
  }
}

void Plot::draw_frame() const {
  out_.write(fmt::format(
      R"(<rect x="{}" y="{}" width="{:.1f}" height="{:.1f}" fill="none" stroke="#7b8794"/>)", left,
      top, size_[0], size_[1]));
}

void Plot::draw_axes(std::string_view x_name, std::string_view y_name) const {
  draw_ticks(0);
  draw_ticks(1);
  draw_frame();
  out_.write(
      fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="middle">{}</text>)",
                  left + size_[0] / 2, top + size_[1] + 40, as_xml_text(x_name)),
      fmt::format(
          R"svg(<text transform="translate(14 {:.1f}) rotate(-90)" text-anchor="middle">{}</text>)svg",
          top + size_[1] / 2, as_xml_text(y_name)),
      "\n");
}

void Plot::draw(std::span<const Point2> points, std::string_view style, std::string_view end,
                std::string_view title) const {
  if (points.empty()) return;
  const auto move = [&](char how, const Point2& p) {
    out_.write(fmt::format("{}{:.1f} {:.1f}", how, pixel(0, p.x), pixel(1, p.y)));
  };
  out_.write("<path d=\"");
  move('M', points[0]);
  const Point2* drawn = points.data();
  for (const Point2& point : points) {
    if (&point == &points.back() || !look_alike(*drawn, point)) move('L', *(drawn = &point));
  }
  out_.write(
      end, "\" ", style,
      title.empty() ? "/>\n" : fmt::format("><title>{}</title></path>\n", as_xml_text(title)));
}

void Plot::draw_segments(std::span<const Segment> segments, std::string_view style) const {
  // Parsers of XML limit the length of an attribute.
  constexpr std::size_t most_in_path = 10'000;
  for (std::size_t first = 0; first < segments.size(); first += most_in_path) {
    out_.write("<path d=\"");
    for (const auto& [from, to] :
         segments.subspan(first, std::min(most_in_path, segments.size() - first))) {
      if (look_alike(from, to)) continue;
      out_.write(fmt::format("M{:.1f} {:.1f}L{:.1f} {:.1f}", pixel(0, from.x), pixel(1, from.y),
                             pixel(0, to.x), pixel(1, to.y)));
    }
    out_.write("\" ", style, "/>\n");
  }
}

void Plot::draw_dots(std::span<const Point2> points, std::string_view colour, double size,
                     double opacity) const {
  if (points.empty()) return;
  out_.write("<path d=\"");
  for (const Point2& p : points)
    out_.write(fmt::format("M{:.1f} {:.1f}h0", pixel(0, p.x), pixel(1, p.y)));
  out_.write("\" stroke=\"", colour, "\" stroke-width=\"", size, "\" opacity=\"", opacity,
             "\"/>\n");
}

void Plot::draw_label(const Point2& point, std::string_view text, std::string_view style) const {
  out_.write(fmt::format(R"(<text x="{:.1f}" y="{:.1f}" dy="4" text-anchor="middle" {}>{}</text>)",
                         pixel(0, point.x), pixel(1, point.y), style, as_xml_text(text)),
             "\n");
}

void Plot::draw_caption(std::string_view text) const {
  out_.write(fmt::format(R"(<text x="{}" y="{:.1f}" fill="#52606d">{}</text>)", left,
                         top + size_[1] + 40, as_xml_text(text)),
             "\n");
}

void Plot::draw_legend(std::size_t row, std::string_view text) const {
  out_.write(
      fmt::format(
          R"(<path d="M{0:.1f} {1}h10" stroke="{2}" stroke-width="6"/><text x="{0:.1f}" y="{1}" dx="18" dy="4">{3}</text>)",
          left + size_[0] + 16, top + 10 + 20 * static_cast<double>(row), colour(row),
          as_xml_text(text)),
      "\n");
}

}  // namespace taut::detail
