#include "exchange/tables/csv_writer.h"

#include "exchange/tables/numbers.h"

#include <cmath>

namespace andana {
namespace {

bool runsAsFormula(std::string_view text)
{
    const size_t first = text.find_first_not_of(" \t\r\n");
    return first != std::string_view::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos &&
           !parseTableNumber(text);
}

} // namespace

CsvWriter& CsvWriter::text(std::string_view text)
{
    // Some locales split at semicolons or tabs, where a formula could start too.
    const bool quoted = text.find_first_of(",;\t\"\r\n") != std::string_view::npos;
    m_row += quoted ? "\"" : "";
    m_row += runsAsFormula(text) ? "'" : "";
    for (const char letter : text) {
        m_row.append(letter == '"' ? 2 : 1, letter);
    }
    m_row += quoted ? "\"," : ",";
    return *this;
}

CsvWriter& CsvWriter::number(std::optional<double> number, int decimals)
{
    if (number && std::isfinite(*number)) {
        appendNumber(m_row, *number, decimals);
    }
    m_row += ',';
    return *this;
}

void CsvWriter::endRow()
{
    if (m_row.ends_with(',')) {
        m_row.pop_back();
    }
    *m_stream << m_row << '\n';
    m_row.clear();
}

void CsvWriter::header(std::initializer_list<std::string_view> names)
{
    for (const std::string_view name : names) {
        text(name);
    }
    endRow();
}

} // namespace andana
