#pragma once

#include "scenario/site.h"
#include "station/import/imported.h"

#include <chrono>
#include <set>

namespace andana::station {

/// A public transport feed in a GTFS zip. Every function throws an Error that gives the cause.
class GtfsFeed {
public:
    using Day = std::chrono::sys_days;

    /// Reads the stops and the calendar.
    explicit GtfsFeed(std::filesystem::path zip);

    /// The names of the stations, sorted. Platforms go under their parent, or else together by their name.
    std::vector<std::string> stations() const;
    Day firstDay() const { return m_firstDay; }
    Day lastDay() const { return m_lastDay; }

    /// All that calls on that day, the night's trains of the day before included. Each platform is given the track
    /// of `site` that has its number, or else the tracks are dealt out in turn.
    ImportedTrains trainsAt(const std::string& station, Day day, const Site& site) const;

private:
    struct Platform {
        std::string id;
        std::string code;
    };

    struct Service {
        std::string id;
        Day from;
        Day to;

        /// From Sunday.
        std::array<bool, 7> weekdays{};
    };

    struct Exception {
        std::string service;
        Day day;
        bool runs = false;
    };

    void readStops();
    void readCalendar();
    std::set<std::string, std::less<>> servicesOn(Day day) const;

    std::filesystem::path m_zip;
    std::map<std::string, std::vector<Platform>> m_stations;
    std::vector<Service> m_services;
    std::vector<Exception> m_exceptions;
    Day m_firstDay = Day::max();
    Day m_lastDay = Day::min();
};

/// From "20180620" or "2018-06-20".
std::optional<GtfsFeed::Day> parseDay(std::string_view text);

/// As "2018-06-20".
std::string formatDay(GtfsFeed::Day day);

} // namespace andana::station
