#include "campus/timetable/import.h"

#include "campus/rooms/room_plan.h"
#include "campus/timetable/lesson.h"
#include "exchange/tables/table_reader.h"
#include "scenario/limits.h"

#include <regex>

namespace andana::campus {
namespace {

struct ClassColumns {
    explicit ClassColumns(const TableRow& header)
        : day(header.find({"day", "days", "weekday"})), start(header.find({"start", "starttime", "from", "begin"})),
          end(header.find({"end", "endtime", "to", "until", "finish"})),
          room(header.find({"room", "roomnumber", "classroom", "location"})),
          course(header.find({"course", "subject", "class", "title", "module"})),
          headCount(header.find({"headcount", "count", "people", "students", "attendance", "size"}))
    {
    }

    bool complete() const { return day && start && end && room && headCount; }

    std::optional<size_t> day;
    std::optional<size_t> start;
    std::optional<size_t> end;
    std::optional<size_t> room;
    std::optional<size_t> course;
    std::optional<size_t> headCount;
};

std::string dayIn(std::string_view cell)
{
    const std::vector<Choice> days = dayChoices();
    const std::string key = columnKey(cell);
    if (key == "monfri" || key == "mondayfriday" || key == "mondaytofriday") {
        return "weekdays";
    }
    for (size_t index = 0; index < days.size(); ++index) {
        if ((key.size() >= 2 && days[index].value.starts_with(key)) || key == columnKey(days[index].label.english()) ||
            (index < 7 && key == std::to_string(index + 1))) {
            return days[index].value;
        }
    }
    throw Error(phrase("\"%1\" is no day of the week. Write it as Monday, Mon or 1.", std::string(cell)));
}

class ClassReader {
public:
    explicit ClassReader(const Site& site)
    {
        // A number wins over a name, and a name over an id.
        for (const Item* room : site.ofType("room")) {
            m_numbers.push_back(numberOf(*room));
            m_rooms.emplace(m_numbers.back(), room->id());
        }
        for (const Item* room : site.ofType("room")) {
            m_rooms.emplace(room->title(), room->id());
            m_rooms.emplace(room->id(), room->id());
        }
    }

    Json read(const TableRow& row, const ClassColumns& columns) const
    {
        const double start = timeIn(row.cell(columns.start));
        const double end = timeIn(row.cell(columns.end));
        if (end <= start) {
            throw Error(phrase("The class ends at %1, which is not after its start.", formatTimeOfDay(end)));
        }
        const std::optional<double> count = parseTableNumber(row.cell(columns.headCount));
        if (!count || *count < 0 || *count > limits::people || *count != std::floor(*count)) {
            throw Error(phrase("\"%1\" is no head count.", std::string(row.cell(columns.headCount))));
        }
        std::string course(row.cell(columns.course));
        std::ranges::replace_if(course, [](char letter) { return letter == '\n' || letter == '\r'; }, ' ');
        return {{"day", dayIn(row.cell(columns.day))},
                {"start", formatTimeOfDay(start)},
                {"end", formatTimeOfDay(end)},
                {"room", roomIn(std::string(row.cell(columns.room)))},
                {"course", course},
                {"headCount", static_cast<int>(*count)}};
    }

private:
    double timeIn(std::string_view cell) const
    {
        constexpr size_t longest = 20;
        const std::string text(cell);
        std::smatch parts;
        if (text.size() <= longest && std::regex_match(text, parts, m_time)) {
            const auto part = [&](int index) { return parts[index].matched ? std::stoi(parts[index]) : 0; };
            const int afternoon = parts[4] == "p" || parts[4] == "P" ? 12 : 0;
            if (part(1) <= (parts[4].matched ? 12 : 47)) {
                return (parts[4].matched ? part(1) % 12 + afternoon : part(1)) * 3600 + part(2) * 60 + part(3);
            }
        }
        throw Error(phrase("\"%1\" is no time of day. Write it as 14:30 or 2:30 PM.", text));
    }

    std::string roomIn(const std::string& cell) const
    {
        const auto found = m_rooms.find(cell);
        if (found == m_rooms.end()) {
            throw Error(withSuggestion(phrase("There is no room \"%1\".", cell), cell, m_numbers));
        }
        return found->second;
    }

    std::map<std::string, std::string> m_rooms;
    std::vector<std::string> m_numbers;
    std::regex m_time{R"((\d{1,2})(?:[:.h]?([0-5]\d)(?::([0-5]\d))?)? ?(?:([AaPp])\.?[Mm]\.?)?)"};
};

Json classesInJson(const Json& document, const ClassReader& reader)
{
    const Json& list = document.is_object() && document.contains("classes") ? document["classes"] : document;
    if (!list.is_array()) {
        throw Error(phrase("The file holds no list of classes."));
    }
    Json classes = Json::array();
    for (const Json& entry : list) {
        TableRow keys;
        TableRow values;
        for (const auto& [key, value] : entry.items()) {
            keys.cells.push_back(key);
            values.cells.push_back(value.is_string() ? value.get<std::string>() : value.is_null() ? "" : value.dump());
        }
        try {
            const ClassColumns columns(keys);
            if (!columns.complete()) {
                throw Error(phrase("It needs a day, a start, an end, a room and a head count."));
            }
            classes.push_back(reader.read(values, columns));
        } catch (const Error& error) {
            throw Error(phrase("Class %1: %2", classes.size() + 1, error.text()));
        }
    }
    return classes;
}

Json classesInTable(std::string_view text, const ClassReader& reader)
{
    TableReader table(text);
    std::optional<ClassColumns> columns;
    Json classes = Json::array();
    for (TableRow row; table.next(row);) {
        if (!columns || !columns->complete()) {
            columns.emplace(row);
        } else if (!row.isComment()) {
            try {
                classes.push_back(reader.read(row, *columns));
            } catch (const Error& error) {
                throw Error(phrase("Line %1: %2", row.line, error.text()));
            }
        }
    }
    if (!columns || !columns->complete()) {
        throw Error(phrase("No row has the headings day, start, end, room and head count."));
    }
    return classes;
}

} // namespace

Json readClasses(std::string_view bytes, const Site& site)
{
    const ClassReader reader(site);
    const std::string text = decodeAnyText(bytes);
    const size_t first = text.find_first_not_of(" \t\r\n");
    const bool isJson = first != std::string::npos && (text[first] == '[' || text[first] == '{');
    Json classes = isJson ? classesInJson(parseJson(text), reader) : classesInTable(text, reader);
    if (classes.empty()) {
        throw Error(phrase("The timetable has no classes."));
    }
    return classes;
}

void setClasses(Scenario& scenario, Json classes)
{
    const auto found = std::ranges::find(scenario.elements, "courseTimetable", &Element::type);
    Element& timetable =
        found != scenario.elements.end()
            ? *found
            : scenario.elements.emplace_back(Element{"courseTimetable", scenario.freshId("timetable")});
    timetable.properties["classes"] = std::move(classes);
}

} // namespace andana::campus
