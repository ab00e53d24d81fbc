#pragma once

#include <optional>
#include <ostream>
#include <string>
#include <string_view>

namespace andana {

/// Writes CSV that is the same in every locale, and in which no text can run as a spreadsheet's formula.
class CsvWriter {
public:
    explicit CsvWriter(std::ostream& stream) : m_stream(&stream) {}

    /// A text that a spreadsheet would run gets an apostrophe before it.
    CsvWriter& text(std::string_view text);

    /// With at most that many decimals. No number leaves the cell empty.
    CsvWriter& number(std::optional<double> number, int decimals = 0);
    void endRow();

    void header(std::initializer_list<std::string_view> names);

private:
    std::ostream* m_stream;
    std::string m_row;
};

} // namespace andana
