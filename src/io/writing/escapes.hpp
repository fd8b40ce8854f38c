// Names made safe for each kind of output, so that they stay plain text.
#pragma once

#include <string>
#include <string_view>

namespace taut::detail {

std::string on_one_line(std::string_view name);
std::string as_json_string(std::string_view name);
std::string as_csv_field(std::string_view name);
std::string as_xml_text(std::string_view name);

}  // namespace taut::detail
