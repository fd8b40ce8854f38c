#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>

#include <array>
#include <bit>
#include <cctype>
#include <cerrno>
#include <charconv>
#include <system_error>
#include <utility>

#include <fmt/format.h>

#include "io/system/system.hpp"
#include "taut/error.hpp"

namespace taut::detail {
namespace {

// Windows numbers these as code pages, but does not convert them.
constexpr UINT utf16le = 1200, utf16be = 1201, utf32le = 12000, utf32be = 12001;

/// Zero if there is none. Case and punctuation do not count.
UINT code_page_named(std::string_view encoding) {
  std::string name;
  for (const unsigned char c : encoding) {
    if (std::isalnum(c) != 0) name += static_cast<char>(std::tolower(c));
  }
  using Row = std::pair<std::string_view, UINT>;
  for (const auto& [known, page] :
       {Row{"utf8", CP_UTF8}, {"utf16", utf16le},   {"ucs2", utf16le},    {"ascii", CP_UTF8},
        {"usascii", CP_UTF8}, {"utf16le", utf16le}, {"utf16be", utf16be}, {"utf32", utf32le},
        {"utf32le", utf32le}, {"utf32be", utf32be}, {"latin1", 28591},    {"latin2", 28592},
        {"latin5", 28599},    {"latin9", 28605},    {"koi8r", 20866},     {"koi8u", 21866},
        {"macintosh", 10000}, {"shiftjis", 932},    {"sjis", 932},        {"gbk", 936},
        {"gb2312", 936},      {"euckr", 949},       {"big5", 950}}) {
    if (name == known) return page;
  }
  for (const auto& [prefix, first] :
       {Row{"cp", 0}, {"windows", 0}, {"ibm", 0}, {"iso8859", 28590}}) {
    if (!name.starts_with(prefix)) continue;
    UINT number = 0;
    const char* const end = name.data() + name.size();
    const bool is_whole = std::from_chars(name.data() + prefix.size(), end, number).ptr == end;
    // The lowest numbers stand for this machine's own pages.
    if (is_whole && number > 0 && first + number > CP_THREAD_ACP) return first + number;
  }
  return 0;
}

}  // namespace

InputFile::InputFile(const std::filesystem::path& path)
    : descriptor_(path == "-" ? _dup(0)
                              : _wopen(path.c_str(), _O_RDONLY | _O_NOINHERIT | _O_BINARY)) {
  if (descriptor_ < 0) {
    const int cause = errno;
    std::error_code unused;
    throw std::system_error(is_directory(path, unused) ? EISDIR : cause, std::generic_category());
  }
  // At a console, text mode lets Ctrl-Z end the input.
  if (_isatty(descriptor_) == 0) _setmode(descriptor_, _O_BINARY);
  struct _stat64 status {};
  if (_fstat64(descriptor_, &status) == 0 && (status.st_mode & _S_IFMT) == _S_IFREG)
    size_ = status.st_size;
}

InputFile::~InputFile() { _close(descriptor_); }

// Only a pipe can be asked, and it cannot be waited on.
bool InputFile::is_ready(std::chrono::milliseconds patience) const {
  const auto handle = std::bit_cast<HANDLE>(_get_osfhandle(descriptor_));
  const auto deadline = std::chrono::steady_clock::now() + patience;
  DWORD waiting = 0;
  while (PeekNamedPipe(handle, nullptr, 0, nullptr, &waiting, nullptr) != 0 && waiting == 0) {
    if (std::chrono::steady_clock::now() >= deadline) return false;
    Sleep(1);
  }
  return true;
}

std::optional<std::size_t> InputFile::read(char* into, std::size_t room) {
  const int count = _read(descriptor_, into, static_cast<unsigned>(room));
  if (count < 0) throw std::system_error(errno, std::generic_category());
  return count;
}

// Windows lets the reads of one handle go only one at a time.
std::optional<std::size_t> InputFile::read_together(char* /*into*/, std::size_t /*room*/,
                                                    std::size_t /*parts*/,
                                                    const Workers& /*workers*/) {
  return std::nullopt;
}

/// Characters go one at a time through UTF-16, so that a fault has its exact place.
struct Decoder::State {
  UINT page;
  bool is_at_start = true;

  /// The bytes in a code unit.
  [[nodiscard]] std::size_t width() const {
    return page == utf32le || page == utf32be ? 4 : page == utf16le || page == utf16be ? 2 : 1;
  }

  [[nodiscard]] std::uint32_t unit_at(const char* bytes) const {
    const bool is_big = page == utf16be || page == utf32be;
    std::uint32_t unit = 0;
    for (std::size_t i = 0; i < width(); ++i)
      unit = unit << 8 | static_cast<unsigned char>(bytes[is_big ? i : width() - 1 - i]);
    return unit;
  }

  /// The bytes in the character that starts with `unit`.
  [[nodiscard]] std::size_t length_from(std::uint32_t unit) const {
    if (width() > 1) return IS_HIGH_SURROGATE(unit) ? 4 : width();
    if (page == CP_UTF8) return std::clamp(std::countl_one(static_cast<BYTE>(unit)), 1, 4);
    return IsDBCSLeadByteEx(page, static_cast<BYTE>(unit)) != 0 ? 2 : 1;
  }

  /// Empty if it is no character, though it may also be half of a pair.
  [[nodiscard]] std::wstring widened(std::string_view character) const {
    if (width() == 1) {
      std::wstring units(2, 0);
      units.resize(MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, character.data(),
                                       static_cast<int>(character.size()), units.data(), 2));
      return units;
    }
    const auto wide = [](std::uint32_t unit) { return static_cast<wchar_t>(unit); };
    const std::uint32_t first = unit_at(character.data());
    if (character.size() > width()) return {wide(first), wide(unit_at(&character[2]))};
    if (first > 0x10FFFF) return {};
    if (first < 0x10000) return {wide(first)};
    return {wide(0xD7C0 + (first >> 10)), wide(0xDC00 + (first & 0x3FF))};
  }
};

Decoder::Decoder(const std::string& encoding)
    : state_(std::make_unique<State>(State{code_page_named(encoding)})) {
  // Pages with longer characters, or with shifts, would be misread.
  CPINFO about;
  const UINT page = state_->page;
  if (state_->width() == 1 && page != CP_UTF8 &&
      (page == 0 || GetCPInfo(page, &about) == 0 || about.MaxCharSize > 2)) {
    throw InvalidInput(
        fmt::format("the encoding \"{}\" is unknown; name a code page, such as cp1251, or save the "
                    "text as UTF-8",
                    encoding));
  }
}

Decoder::~Decoder() = default;

bool Decoder::decode(std::string_view& bytes, std::string& text) {
  if (bytes.size() >= state_->width() && std::exchange(state_->is_at_start, false)) {
    // A byte-order mark that reads backward is no character, so it can only mean the other order.
    const std::uint32_t first = state_->unit_at(bytes.data());
    if (state_->page == utf16le && first == 0xFFFE) state_->page = utf16be;
    if (state_->page == utf32le && first == 0xFFFE0000) state_->page = utf32be;
  }
  for (Pace pace; bytes.size() >= state_->width(); pace.step()) {
    const std::size_t length = state_->length_from(state_->unit_at(bytes.data()));
    if (length > bytes.size()) break;
    const std::wstring units = state_->widened(bytes.substr(0, length));
    std::array<char, 8> utf8;
    const int size = WideCharToMultiByte(CP_UTF8, WC_ERR_INVALID_CHARS, units.data(),
                                         static_cast<int>(units.size()), utf8.data(), utf8.size(),
                                         nullptr, nullptr);
    if (size == 0) return false;
    text.append(utf8.data(), size);
    bytes.remove_prefix(length);
  }
  return true;
}

}  // namespace taut::detail
