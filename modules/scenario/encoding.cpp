#include "scenario/files.h"

#include "scenario/text.h"

#include <iconv.h>

#include <algorithm>
#include <array>

namespace andana {
namespace {

/// Converts to UTF-8, and counts the places where the bytes made no character.
std::pair<std::string, size_t> convert(std::string_view bytes, const char* encoding)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<intptr_t>(converter) == -1) {
        throw Error(phrase("The text encoding %1 is not known.", std::string(encoding)));
    }
    const size_t unit = std::string_view(encoding).starts_with("UTF-16") ? 2 : 1;
    std::string text;
    size_t faults = 0;
    char* in = const_cast<char*>(bytes.data());
    size_t inLeft = bytes.size();
    std::array<char, 4096> block{};
    while (inLeft > 0) {
        char* out = block.data();
        size_t outLeft = block.size();
        const bool failed = iconv(converter, &in, &inLeft, &out, &outLeft) == static_cast<size_t>(-1) && errno != E2BIG;
        text.append(block.data(), out);
        if (failed) {
            text += "\uFFFD";
            ++faults;
            const size_t skipped = std::min(unit, inLeft);
            in += skipped;
            inLeft -= skipped;
        }
    }
    iconv_close(converter);
    return {text, faults};
}

/// A stray byte, as a cut or a paste leaves, must not garble every other accent in the file.
bool isMostlyUtf8(std::string_view bytes)
{
    const auto [text, faults] = convert(bytes, "UTF-8");
    const auto beyondAscii = std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) == 0xC0; });
    return static_cast<size_t>(beyondAscii) >= 4 * faults;
}

} // namespace

std::string toUtf8(std::string_view bytes, const char* encoding)
{
    return convert(bytes, encoding).first;
}

bool isUtf8(std::string_view bytes)
{
    return convert(bytes, "UTF-8").second == 0;
}

std::string decodeText(std::string_view bytes)
{
    // Text starts with an ASCII character, so a zero in either of the first two bytes gives UTF-16 away.
    const bool littleEndian = bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[1] == 0);
    const bool bigEndian = bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0);
    std::string text = littleEndian ? toUtf8(bytes, "UTF-16LE")
                       : bigEndian  ? toUtf8(bytes, "UTF-16BE")
                                    : toUtf8(bytes, isMostlyUtf8(bytes) ? "UTF-8" : "WINDOWS-1252");
    constexpr std::string_view byteOrderMark = "\uFEFF";
    return text.starts_with(byteOrderMark) ? text.substr(byteOrderMark.size()) : text;
}

} // namespace andana
